//! What the C++ headers promise: their public declarations outside `detail`.
//!
//! This is a scanner for the C++ that those headers use. It expands no macros, and sees both sides of an `#if`.

mod brackets;
mod function;
#[cfg(test)]
mod tests;

use std::path::Path;

use super::tokens::{self, is_word, join};
use brackets::{after_group, find_outer, split_outer};

const FOLDERS: [&str; 4] = ["bindings/c", "bindings/c/mcdiag", "bindings/stan", "bindings/stan/mcdiag"];

/// Stand for the parameters of templates, in their order.
const PLACEHOLDERS: [&str; 8] = ["T0", "T1", "T2", "T3", "T4", "T5", "T6", "T7"];

pub fn facts(root: &Path) -> Result<Vec<String>, String> {
    let mut facts = Vec::new();
    for folder in FOLDERS.map(|folder| root.join(folder)) {
        let fault = |error| format!("{}: {error}", folder.display());
        for entry in std::fs::read_dir(&folder).map_err(fault)? {
            let file = entry.map_err(fault)?.path();
            if file.extension().is_some_and(|extension| extension == "hpp") {
                facts.extend(header_facts(&std::fs::read_to_string(file).map_err(fault)?));
            }
        }
    }
    Ok(facts)
}

fn header_facts(header: &str) -> Vec<String> {
    let header = header.replace("\\\n", " ");
    let lines: Vec<&str> = header.lines().filter(|line| !line.trim_start().starts_with('#')).collect();
    let mut facts = Vec::new();
    Scope { path: "", templates: 0 }.scan(&tokens::split(&lines.join("\n")), true, &mut facts);
    facts.into_iter().map(|fact| format!("cpp {fact}")).collect()
}

/// A namespace or a class.
#[derive(Clone, Copy)]
struct Scope<'a> {
    /// With its last `::`.
    path: &'a str,
    /// The placeholders that are in use.
    templates: usize,
}

impl Scope<'_> {
    fn scan(self, mut code: &[&str], mut is_public: bool, facts: &mut Vec<String>) {
        let mut n_fields = 0;
        while !code.is_empty() {
            if let [access @ ("public" | "protected" | "private"), ":", rest @ ..] = code {
                (is_public, code) = (*access == "public", rest);
                continue;
            }
            let (declaration, rest) = code.split_at(declaration_length(code));
            if is_public {
                self.declare(declaration, &mut n_fields, facts);
            }
            code = rest;
        }
    }

    fn declare(self, code: &[&str], n_fields: &mut usize, facts: &mut Vec<String>) {
        let (parameters, code) = template_parameters(code);
        let rename = |&token| match parameters.iter().position(|&name| name == token) {
            Some(place) => PLACEHOLDERS[self.templates + place],
            None => token,
        };
        let code: Vec<&str> = code.iter().map(rename).collect();
        let (head, body) = match find_outer(&code, &["{", ";"]) {
            Some(end) if code[end] == "{" => {
                (&code[..end], Some(&code[end + 1..after_group(&code, end) - 1]))
            }
            end => (&code[..end.unwrap_or(code.len())], None),
        };
        let (path, templates) = (self.path, self.templates + parameters.len());
        let arguments = match &PLACEHOLDERS[self.templates..templates] {
            [] => String::new(),
            placeholders => format!("<{}>", placeholders.join(", ")),
        };
        match (head, body) {
            (["namespace", name @ ..], Some(body)) => {
                if !name.is_empty() && !name.contains(&"detail") {
                    Scope { path: &format!("{path}{}::", join(name)), templates }.scan(body, true, facts);
                }
            }
            (["enum", "class", name, rest @ ..] | ["enum", name, rest @ ..], Some(body)) => {
                facts.push(format!("enum {path}{name}{}", join(rest)));
                facts.extend(split_outer(body).iter().map(|value| format!("{path}{name}::{}", join(value))));
            }
            ([key @ ("class" | "struct"), name, rest @ ..], Some(body)) => {
                let class = format!("{path}{name}{arguments}");
                facts.push(format!("class {class}"));
                for base in split_outer(find_outer(rest, &[":"]).map_or(&[], |colon| &rest[colon + 1..])) {
                    let is_public = base[0] == "public"
                        || *key == "struct" && !["private", "protected"].contains(&base[0]);
                    if is_public && !base.contains(&"detail") {
                        let base = join(base.strip_prefix(&["public"]).unwrap_or(base));
                        facts.push(format!("class {class} derives from {base}"));
                    }
                }
                Scope { path: &format!("{class}::"), templates }.scan(body, *key == "struct", facts);
            }
            (
                [] | ["class" | "struct" | "enum" | "static_assert", ..] | ["friend", "class" | "struct", ..],
                _,
            ) => {}
            (["using", name, "=", meaning @ ..], _) => {
                facts.push(format!("{path}{name}{arguments} = {}", join(&function::without_names(meaning))));
            }
            (["using", name @ ..], _) => {
                facts.push(format!("{} uses {}", path.trim_end_matches(':'), join(name)))
            }
            _ => match function::parameter_list(head) {
                Some(open) => facts.extend(function::facts(path, head, open)),
                None => self.variables(head, n_fields, facts),
            },
        }
    }

    /// A field is known by its place too, since braces fill a struct in order.
    fn variables(self, head: &[&str], n_fields: &mut usize, facts: &mut Vec<String>) {
        let mut kind = String::new();
        for declarator in split_outer(head) {
            let end = find_outer(declarator, &["="]).unwrap_or(declarator.len());
            let at =
                declarator[..end].iter().rposition(|token| is_word(token)).expect("a variable has a name");
            if kind.is_empty() {
                kind = join(&declarator[..at]);
            }
            facts.push(format!("{}{}: {kind}", self.path, declarator[at]));
            if !head.iter().any(|token| ["static", "inline", "constexpr"].contains(token)) {
                *n_fields += 1;
                facts.push(format!("{}{} is field {n_fields}", self.path, declarator[at]));
            }
        }
    }
}

/// The names of the types that a template takes, and what follows its head. Those with defaults only constrain it.
fn template_parameters<'a, 'b>(code: &'a [&'b str]) -> (Vec<&'b str>, &'a [&'b str]) {
    if !code.starts_with(&["template", "<"]) {
        return (Vec::new(), code);
    }
    let end = after_group(code, 1);
    let given = split_outer(&code[2..end - 1]).into_iter().filter(|it| it.len() > 1 && !it.contains(&"="));
    (given.map(|parameter| parameter[parameter.len() - 1]).collect(), &code[end..])
}

/// Through its semicolon or its body. A semicolon after a body is an empty declaration.
fn declaration_length(code: &[&str]) -> usize {
    let (mut at, mut has_initializers) = (0, false);
    while let Some(found) = find_outer(&code[at..], &["{", ";", ":"]) {
        at += found;
        match code[at] {
            ";" => return at + 1,
            ":" => {
                has_initializers |= [")", "noexcept"].contains(&code[at - 1]);
                at += 1;
            }
            _ if has_initializers && is_word(code[at - 1]) => at = after_group(code, at),
            _ => return after_group(code, at),
        }
    }
    code.len()
}
