//! What the names in a crate stand for, and by which paths its users reach them.

use std::collections::{BTreeMap, VecDeque};

use syn::{Attribute, Ident, Item, UseTree, Visibility};

use super::source::{Crate, has};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Meaning {
    Module(usize),
    /// By its module, and its place there.
    Type(usize, usize),
    Value(usize, usize),
    /// The path of something in another crate, or a name that no module declares, such as `Vec`.
    Foreign(String),
}

enum Origin {
    Declared(Meaning),
    Imported(Vec<String>),
}

/// A name in a module. That of a glob import is `*`.
struct Binding {
    name: String,
    origin: Origin,
    is_private: bool,
    is_promised: bool,
}

/// The imports that are being followed, since they can run in circles.
type Open = Vec<*const Binding>;

pub struct Names<'a> {
    source: &'a Crate,
    bindings: Vec<Vec<Binding>>,
}

pub fn is_promised(visibility: &Visibility, attributes: &[Attribute]) -> bool {
    matches!(visibility, Visibility::Public(_)) && !is_hidden(attributes)
}

pub fn is_hidden(attributes: &[Attribute]) -> bool {
    has(attributes, "doc", "hidden") || has(attributes, "cfg", "test")
}

impl<'a> Names<'a> {
    pub fn new(source: &'a Crate) -> Self {
        let of_module = |module: usize| {
            (0..source.0[module].items.len()).flat_map(|place| bindings(source, module, place)).collect()
        };
        Self { source, bindings: (0..source.0.len()).map(of_module).collect() }
    }

    /// Every public path with its meaning, the shortest first.
    pub fn exports(&self) -> Vec<(String, Meaning)> {
        let (mut exports, mut pending) = (Vec::new(), VecDeque::from([(String::new(), 0)]));
        while let Some((prefix, module)) = pending.pop_front() {
            for (name, meaning) in self.exported(module) {
                if let Meaning::Module(inner) = meaning {
                    pending.push_back((format!("{prefix}{name}::"), inner));
                }
                exports.push((format!("{prefix}{name}"), meaning));
            }
        }
        exports
    }

    fn exported(&self, module: usize) -> Vec<(String, Meaning)> {
        let mut found = Vec::new();
        for binding in self.bindings[module].iter().filter(|binding| binding.is_promised) {
            for meaning in self.follow(module, binding, &mut Vec::new()) {
                match meaning {
                    Meaning::Module(inner) if binding.name == "*" => found.extend(self.exported(inner)),
                    meaning if self.is_declared_public(&meaning) => {
                        found.push((binding.name.clone(), meaning))
                    }
                    _ => {}
                }
            }
        }
        found
    }

    /// A `pub use` passes over what is hidden, and over a private module that shares a function's name.
    fn is_declared_public(&self, meaning: &Meaning) -> bool {
        let module = match *meaning {
            Meaning::Module(module) => self.source.0[module].parent,
            Meaning::Type(module, _) | Meaning::Value(module, _) => module,
            Meaning::Foreign(_) => return true,
        };
        let declares = |binding: &Binding| matches!(&binding.origin, Origin::Declared(own) if own == meaning);
        self.bindings[module].iter().any(|binding| binding.is_promised && declares(binding))
    }

    /// What a path in a type or a bound stands for.
    pub fn of_type(&self, module: usize, path: &[String]) -> Option<Meaning> {
        let meanings = self.resolve(module, path, &mut Vec::new());
        meanings.into_iter().find(|meaning| matches!(meaning, Meaning::Type(..) | Meaning::Foreign(_)))
    }

    fn resolve(&self, module: usize, path: &[String], open: &mut Open) -> Vec<Meaning> {
        let mut meanings = match self.look_up(module, &path[0], module, open) {
            meanings if meanings.is_empty() => vec![Meaning::Foreign(path[0].clone())],
            meanings => meanings,
        };
        for name in &path[1..] {
            let step = |meaning| match meaning {
                Meaning::Module(inner) => self.look_up(inner, name, module, open),
                Meaning::Foreign(path) => vec![Meaning::Foreign(format!("{path}::{name}"))],
                _ => Vec::new(),
            };
            meanings = meanings.into_iter().flat_map(step).collect();
        }
        meanings
    }

    fn look_up(&self, module: usize, name: &str, asker: usize, open: &mut Open) -> Vec<Meaning> {
        match name {
            "crate" => return vec![Meaning::Module(0)],
            "self" => return vec![Meaning::Module(module)],
            "super" => return vec![Meaning::Module(self.source.0[module].parent)],
            _ => {}
        }
        let sees_all = self.is_within(asker, module);
        let visible = || self.bindings[module].iter().filter(move |binding| sees_all || !binding.is_private);
        let named = visible().filter(|binding| binding.name == name);
        let mut meanings: Vec<Meaning> =
            named.flat_map(|binding| self.follow(module, binding, open)).collect();
        if !meanings.is_empty() {
            return meanings;
        }
        for glob in visible().filter(|binding| binding.name == "*") {
            for meaning in self.follow(module, glob, open) {
                if let Meaning::Module(inner) = meaning {
                    open.push(glob);
                    meanings.extend(self.look_up(inner, name, module, open));
                    open.pop();
                }
            }
        }
        meanings
    }

    fn follow(&self, module: usize, binding: &Binding, open: &mut Open) -> Vec<Meaning> {
        match &binding.origin {
            Origin::Declared(meaning) => vec![meaning.clone()],
            Origin::Imported(_) if open.contains(&std::ptr::from_ref(binding)) => Vec::new(),
            Origin::Imported(path) => {
                open.push(binding);
                let meanings = self.resolve(module, path, open);
                open.pop();
                meanings
            }
        }
    }

    fn is_within(&self, module: usize, outer: usize) -> bool {
        module == outer || module != 0 && self.is_within(self.source.0[module].parent, outer)
    }
}

/// The first path of each thing, by which signatures name it.
pub fn first_paths(exports: &[(String, Meaning)]) -> BTreeMap<Meaning, String> {
    exports.iter().rev().map(|(path, meaning)| (meaning.clone(), path.clone())).collect()
}

fn bindings(source: &Crate, module: usize, place: usize) -> Vec<Binding> {
    let declared = |name: &Ident, meaning| vec![(name.to_string(), Origin::Declared(meaning))];
    let (a_type, a_value) = (Meaning::Type(module, place), Meaning::Value(module, place));
    let (visibility, attributes, names) = match &source.0[module].items[place] {
        Item::Const(it) => (&it.vis, &it.attrs, declared(&it.ident, a_value)),
        Item::Enum(it) => (&it.vis, &it.attrs, declared(&it.ident, a_type)),
        Item::Fn(it) => (&it.vis, &it.attrs, declared(&it.sig.ident, a_value)),
        Item::Mod(it) => {
            let child = source.0[module].children[&it.ident.to_string()];
            (&it.vis, &it.attrs, declared(&it.ident, Meaning::Module(child)))
        }
        Item::Static(it) => (&it.vis, &it.attrs, declared(&it.ident, a_value)),
        Item::Struct(it) => (&it.vis, &it.attrs, declared(&it.ident, a_type)),
        Item::Trait(it) => (&it.vis, &it.attrs, declared(&it.ident, a_type)),
        Item::Type(it) => (&it.vis, &it.attrs, declared(&it.ident, a_type)),
        Item::Use(it) => (&it.vis, &it.attrs, imports(&it.tree, &[])),
        _ => return Vec::new(),
    };
    let (is_private, is_promised) =
        (matches!(visibility, Visibility::Inherited), is_promised(visibility, attributes));
    names.into_iter().map(|(name, origin)| Binding { name, origin, is_private, is_promised }).collect()
}

fn imports(tree: &UseTree, prefix: &[String]) -> Vec<(String, Origin)> {
    let path = |last: &Ident| {
        if last == "self" && !prefix.is_empty() {
            prefix.to_vec()
        } else {
            [prefix, &[last.to_string()]].concat()
        }
    };
    match tree {
        UseTree::Path(it) => imports(&it.tree, &path(&it.ident)),
        UseTree::Name(it) => {
            let path = path(&it.ident);
            vec![(path[path.len() - 1].clone(), Origin::Imported(path))]
        }
        UseTree::Rename(it) => vec![(it.rename.to_string(), Origin::Imported(path(&it.ident)))],
        UseTree::Glob(_) => vec![("*".into(), Origin::Imported(prefix.to_vec()))],
        UseTree::Group(it) => it.items.iter().flat_map(|tree| imports(tree, prefix)).collect(),
    }
}
