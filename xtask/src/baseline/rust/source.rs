//! A crate's modules, read from its files with their macros expanded.

use std::collections::BTreeMap;
use std::path::Path;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::{Attribute, ImplItem, Item, ItemImpl, Macro};

use super::macros;

/// The root is first. Every feature counts as on.
pub struct Crate(pub Vec<Module>);

#[derive(Default)]
pub struct Module {
    pub parent: usize,
    pub items: Vec<Item>,
    pub children: BTreeMap<String, usize>,
}

/// The rules of each macro, by the module that defines it and its name.
type Macros = BTreeMap<(usize, String), TokenStream>;

impl Crate {
    /// `folder` has the files of the modules that `code` declares.
    pub fn new(code: &str, folder: &Path) -> Result<Self, String> {
        let mut this = Self(Vec::new());
        this.add(0, syn::parse_file(code).map_err(|error| format!("lib.rs: {error}"))?.items, folder)?;
        let mut macros = Macros::new();
        for (module, item) in this.items() {
            if let Item::Macro(syn::ItemMacro { ident: Some(name), mac, .. }) = item {
                macros.insert((module, name.to_string()), mac.tokens.clone());
            }
        }
        for (index, module) in this.0.iter_mut().enumerate() {
            module.items =
                Expander { macros: &macros, module: index }.items(std::mem::take(&mut module.items))?;
        }
        Ok(this)
    }

    /// Each with its module.
    pub fn items(&self) -> impl Iterator<Item = (usize, &Item)> {
        self.0
            .iter()
            .enumerate()
            .flat_map(|(index, module)| module.items.iter().map(move |item| (index, item)))
    }

    fn add(&mut self, parent: usize, mut items: Vec<Item>, folder: &Path) -> Result<usize, String> {
        let index = self.0.len();
        self.0.push(Module { parent, ..Module::default() });
        items.retain(|item| !matches!(item, Item::Mod(module) if has(&module.attrs, "cfg", "test")));
        for item in &mut items {
            let Item::Mod(module) = item else { continue };
            let folder = folder.join(module.ident.to_string());
            let inner = match module.content.take() {
                Some((_, inner)) => inner,
                None => {
                    let fault = |error: &dyn std::fmt::Display| format!("{}: {error}", folder.display());
                    let code = std::fs::read_to_string(folder.with_extension("rs"))
                        .or_else(|_| std::fs::read_to_string(folder.join("mod.rs")));
                    syn::parse_file(&code.map_err(|error| fault(&error))?)
                        .map_err(|error| fault(&error))?
                        .items
                }
            };
            let child = self.add(index, inner, &folder)?;
            self.0[index].children.insert(module.ident.to_string(), child);
        }
        self.0[index].items = items;
        Ok(index)
    }
}

/// Whether one of the attributes is `#[name(argument)]`.
pub fn has(attributes: &[Attribute], name: &str, argument: &str) -> bool {
    let mut lists = attributes.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    lists.any(|list| list.path.is_ident(name) && list.tokens.to_string() == argument)
}

/// Expands the calls in one module that stand for items or methods.
struct Expander<'a> {
    macros: &'a Macros,
    module: usize,
}

impl Expander<'_> {
    fn items(&self, items: Vec<Item>) -> Result<Vec<Item>, String> {
        let mut all = Vec::new();
        for item in items {
            match item {
                Item::Macro(call) if call.ident.is_none() => {
                    all.extend(self.items(parse::<syn::File>(self.call(&call.mac)?, &call.mac)?.items)?);
                }
                Item::Impl(block) => all.push(ItemImpl { items: self.methods(block.items)?, ..block }.into()),
                item => all.push(item),
            }
        }
        Ok(all)
    }

    fn methods(&self, items: Vec<ImplItem>) -> Result<Vec<ImplItem>, String> {
        let mut all = Vec::new();
        for item in items {
            match item {
                ImplItem::Macro(call) => {
                    let code = self.call(&call.mac)?;
                    all.extend(
                        self.methods(parse::<ItemImpl>(quote!(impl Any { #code }), &call.mac)?.items)?,
                    );
                }
                item => all.push(item),
            }
        }
        Ok(all)
    }

    /// Of other crates' macros, only `bitflags!` is taken to declare anything.
    fn call(&self, call: &Macro) -> Result<TokenStream, String> {
        let name = call.path.segments.last().expect("a path has a segment").ident.to_string();
        let elsewhere = || self.macros.iter().find(|((_, known), _)| *known == name).map(|(_, rules)| rules);
        match self.macros.get(&(self.module, name.clone())).or_else(elsewhere) {
            Some(rules) => macros::expand(rules.clone(), &call.tokens),
            None if name == "bitflags" => macros::bitflags.parse2(call.tokens.clone()).ok(),
            None => Some(TokenStream::new()),
        }
        .ok_or_else(|| format!("could not expand `{name}!`: no rule fits {}", call.tokens))
    }
}

fn parse<T: syn::parse::Parse>(code: TokenStream, call: &Macro) -> Result<T, String> {
    syn::parse2(code).map_err(|error| format!("could not expand `{}!`: {error}", call.path.to_token_stream()))
}
