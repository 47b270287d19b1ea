//! Which changes to a header lose a fact.

use super::header_facts;

const HEADER: &str = r#"
#pragma once
namespace lib {
namespace detail { inline int helper(int a) { return a < 1 ? '}' : 0; } }
struct Shape { size_t rows, columns; };
class Table : public Base {
  int hidden_{0};
 public:
  using Visit = std::function<void(Values row, size_t index)>;
  Table(int size) noexcept : hidden_{size}, other_(1) {}  // A } in a comment.
  template <class List, class = detail::If<List>>
  static Table of(const List& items, const std::string& name = "}") { return {}; }
  double operator()(size_t row) const { return 0; }
  friend std::ostream& operator<<(std::ostream& out, const Table& table) { return out << 1; }
 private:
  void secret();
};
}"#;

fn loses(from: &str, to: &str) -> bool {
    assert!(HEADER.contains(from), "{from}");
    let after = header_facts(&HEADER.replace(from, to));
    header_facts(HEADER).iter().any(|fact| !after.contains(fact))
}

#[test]
fn what_users_would_notice_is_lost() {
    for (from, to) in [
        ("rows, columns", "columns, rows"),
        (": public Base", ""),
        ("size_t index", "int index"),
        ("Table(int", "explicit Table(int"),
        (" noexcept", ""),
        ("static ", ""),
        (" = \"}\"", ""),
        ("\"}\"", "\"x\""),
        (") const {", ") {"),
        ("double operator", "float operator"),
        ("operator<<", "operator>>"),
        (" public:", ""),
    ] {
        assert!(loses(from, to), "{from}");
    }
}

#[test]
fn nothing_else_is() {
    for (from, to) in [
        ("size_t row)", "size_t /* which */)"),
        ("index", "place"),
        ("List", "Range"),
        ("helper", "aid"),
        ("detail::If", "detail::When"),
        ("secret", "other"),
        ("hidden_", "size_"),
        ("size_t row)", "size_t row, size_t column = 0)"),
        (") const {", ") const noexcept {"),
    ] {
        assert!(!loses(from, to), "{from}");
    }
}
