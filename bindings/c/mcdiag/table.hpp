// Results.
#pragma once

#include <ostream>

#include "options.hpp"
#include "span.hpp"

namespace mcdiag {

// Named columns of doubles. A table never changes, and any thread may read it.
class Table {
 public:
  // Takes ownership.
  explicit Table(mcd_table* table) noexcept : handle_(table) {}

  // With no rows, to stand for a result of `diagnostic`: see mcd_table_new. Give it rows with `with_rows`.
  Table(const std::string& diagnostic, const std::vector<std::string>& columns, const std::vector<std::string>& names,
        const std::string& followed = "")
      : Table(detail::get<mcd_table*>(mcd_table_new, detail::c_text(diagnostic),
                                      followed.empty() ? nullptr : detail::c_text(followed),
                                      detail::c_texts(columns).data(), columns.size(), detail::c_texts(names).data(),
                                      names.size())) {}

  const mcd_table* get() const noexcept { return handle_.get(); }

  size_t rows() const noexcept { return mcd_table_rows(get()); }
  size_t columns() const noexcept { return mcd_table_columns(get()); }
  std::vector<std::string> column_names() const { return detail::texts(mcd_table_column_name, get()); }
  std::vector<std::string> notes() const { return detail::texts(mcd_table_note, get()); }

  bool has_column(const std::string& name) const {
    return mcd_table_column_kind(get(), detail::c_text(name)) != nullptr;
  }

  std::string column_kind(const std::string& name) const { return mcd_table_column_kind(get(), existing(name)); }

  // The values stay in the table, unless it is a temporary, which gives a copy.
  Values column(const std::string& name) const& { return Values(mcd_table_column(get(), existing(name)), rows()); }
  std::vector<double> column(const std::string& name) const&& { return column(name).to_vector(); }

  double number(const std::string& name, size_t row) const { return column(name)[existing(row)]; }

  // A cell of a parameter, flags or text column.
  std::string text(const std::string& name, size_t row) const {
    if (const char* text = mcd_table_text(get(), existing(name), existing(row))) return text;
    const std::string kind = column_kind(name);
    if (kind == "parameter") return "";
    throw Error(MCD_ERROR_INVALID_ARGUMENT, "the column `" + name + "` is of kind " + kind + ", which has no text");
  }

  // The first row about a parameter.
  size_t row_of(const std::string& parameter) const {
    for (size_t row = 0; row < rows(); row++) {
      const char* name = mcd_table_text(get(), "parameter", row);
      if (name && parameter == name) return row;
    }
    throw Error(MCD_ERROR_UNKNOWN_NAME, "no row is about the parameter `" + parameter + "`");
  }

  // A table with these columns and names of parameters, but other rows, given one after another.
  Table with_rows(Values values, const std::vector<std::string>& notes = {}) const {
    const size_t n_rows = detail::divide(values.size(), columns(), "columns");
    return Table(detail::get<mcd_table*>(mcd_table_with_rows, get(), values.data(), n_rows,
                                         detail::c_texts(notes).data(), notes.size()));
  }

  // As "text", "csv" or "json".
  std::string format(const std::string& format = "text") const {
    return detail::get<const char*>(mcd_table_format, get(), detail::c_text(format));
  }

  // As SVG, if the table's diagnostic has a plot.
  std::string plot(const Options& options = {}) const {
    return detail::Owned<char>(detail::get_with<char*>(options, mcd_table_plot, get())).get();
  }

  // The same plot as data, to draw with other graphics: see mcd_table_figure.
  Table figure(const Options& options = {}) const {
    return Table(detail::get_with<mcd_table*>(options, mcd_table_figure, get()));
  }

  friend std::ostream& operator<<(std::ostream& out, const Table& table) { return out << table.format(); }

 private:
  const char* existing(const std::string& name) const {
    if (has_column(name)) return name.c_str();
    std::string message = "the table has no column `" + name + "`; its columns are:";
    for (const std::string& column : column_names()) message += " " + column;
    throw Error(MCD_ERROR_UNKNOWN_NAME, message);
  }

  size_t existing(size_t row) const {
    if (row < rows()) return row;
    throw Error(MCD_ERROR_INVALID_ARGUMENT,
                "there is no row " + std::to_string(row) + " in a table of " + std::to_string(rows()));
  }

  detail::Owned<mcd_table> handle_;
};

}  // namespace mcdiag
