//! What the Rust crate promises: all that its users can reach and its documents show, by public paths.
//!
//! The source does not tell which types are `Send` and `Sync`, so that is not held. Nor is the feature that an item needs.

mod macros;
mod names;
mod source;
mod spelling;
#[cfg(test)]
mod tests;

use std::path::Path;

use syn::fold::Fold;
use syn::punctuated::Punctuated;
use syn::{Attribute, Fields, ImplItem, Item, ItemEnum, ItemImpl, ItemTrait, Token, TraitItem};

use names::{Meaning, Names, first_paths, is_hidden, is_promised};
use source::Crate;
use spelling::{Speller, UNNAMEABLE, text};

pub fn facts(root: &Path) -> Result<Vec<String>, String> {
    let file = root.join("src/lib.rs");
    let code = std::fs::read_to_string(&file).map_err(|error| format!("{}: {error}", file.display()))?;
    Ok(crate_facts(&Crate::new(&code, &root.join("src"))?))
}

fn crate_facts(source: &Crate) -> Vec<String> {
    let names = Names::new(source);
    let exports = names.exports();
    let (paths, mut facts) = (first_paths(&exports), Vec::new());
    let speller = |module| Speller::new(&names, &paths, module);
    for (path, meaning) in &exports {
        facts.extend(match *meaning {
            Meaning::Module(_) => vec![format!("mod {path}")],
            Meaning::Foreign(ref origin) => vec![format!("use {origin} as {path}")],
            Meaning::Type(module, place) | Meaning::Value(module, place) => {
                item_facts(path, &source.0[module].items[place], speller(module))
            }
        });
    }
    for (module, item) in source.items() {
        if let Item::Impl(block) = item {
            facts.extend(impl_facts(block, speller(module)));
        }
    }
    facts.into_iter().map(|fact| format!("rust {fact}")).collect()
}

fn item_facts(path: &str, item: &Item, mut speller: Speller<'_>) -> Vec<String> {
    match item {
        Item::Const(it) => vec![format!("const {path}: {}", speller.kind(&it.ty))],
        Item::Static(it) => vec![format!("static {path}: {}", speller.kind(&it.ty))],
        Item::Fn(it) => speller.function(path, &it.sig),
        Item::Type(it) => {
            let (generics, _) = speller.enter(&it.generics);
            vec![format!("type {path}{generics} = {}", speller.kind(&it.ty))]
        }
        Item::Struct(it) => {
            let (generics, bounds) = speller.enter(&it.generics);
            let head = vec![format!("struct {path}{generics}{bounds}")];
            [
                head,
                attribute_facts(path, &generics, &it.attrs),
                field_facts(path, &it.fields, &it.attrs, false, &mut speller),
            ]
            .concat()
        }
        Item::Enum(it) => enum_facts(path, it, speller),
        Item::Trait(it) => trait_facts(path, it, speller),
        _ => unreachable!("nothing else is given a meaning"),
    }
}

fn is_non_exhaustive(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| attribute.path().is_ident("non_exhaustive"))
}

fn attribute_facts(path: &str, generics: &str, attributes: &[Attribute]) -> Vec<String> {
    let mut facts =
        Vec::from_iter(is_non_exhaustive(attributes).then(|| format!("{path} is non_exhaustive")));
    for attribute in attributes {
        if attribute.path().is_ident("repr") {
            facts.push(format!("{path} is {}", text(&attribute.meta)));
        } else if attribute.path().is_ident("derive") {
            let traits = attribute.parse_args_with(Punctuated::<syn::Path, Token![,]>::parse_terminated);
            for name in traits.expect("a list of traits").iter().map(|it| text(it.segments.last())) {
                facts.extend(
                    derived(&name, &format!("{path}{generics}"))
                        .iter()
                        .map(|it| format!("impl{generics} {it}")),
                );
            }
        }
    }
    facts
}

/// What a derive implements, so that the same may later be written out.
fn derived(name: &str, kind: &str) -> Vec<String> {
    match name {
        "Error" => vec![format!("Error for {kind}"), format!("Display for {kind}")],
        "IntoStaticStr" => vec![format!("From<{kind}> for &'static str")],
        _ => vec![format!("{name} for {kind}")],
    }
}

/// If users can write all the fields out, to build it or to match it, then it cannot gain another.
fn field_facts(
    path: &str,
    fields: &Fields,
    attributes: &[Attribute],
    is_variant: bool,
    speller: &mut Speller<'_>,
) -> Vec<String> {
    let (mut facts, mut names) = (Vec::new(), Vec::new());
    for (field, name) in fields.iter().zip(fields.members().map(text)) {
        if is_promised(&field.vis, &field.attrs) || is_variant && !is_hidden(&field.attrs) {
            facts.push(format!("field {path}.{name}: {}", speller.kind(&field.ty)));
            names.push(name);
        }
    }
    if names.len() == fields.len() && !is_non_exhaustive(attributes) {
        names.sort_unstable();
        facts.push(match fields {
            Fields::Named(_) => format!("{path} has only the fields {{{}}}", names.join(", ")),
            Fields::Unnamed(_) => format!("{path} has only the fields ({})", names.join(", ")),
            Fields::Unit => format!("{path} has no fields"),
        });
    }
    facts
}

fn enum_facts(path: &str, item: &ItemEnum, mut speller: Speller<'_>) -> Vec<String> {
    let (generics, bounds) = speller.enter(&item.generics);
    let mut facts = attribute_facts(path, &generics, &item.attrs);
    facts.push(format!("enum {path}{generics}{bounds}"));
    for variant in item.variants.iter().filter(|variant| !is_hidden(&variant.attrs)) {
        let path = format!("{path}::{}", variant.ident);
        facts.push(format!("variant {path}"));
        facts.extend(
            variant.discriminant.as_ref().map(|(_, value)| format!("variant {path} = {}", text(value))),
        );
        facts.extend(attribute_facts(&path, "", &variant.attrs));
        facts.extend(field_facts(&path, &variant.fields, &variant.attrs, true, &mut speller));
    }
    if !is_non_exhaustive(&item.attrs) {
        let mut names: Vec<String> = item.variants.iter().map(|variant| variant.ident.to_string()).collect();
        names.sort_unstable();
        facts.push(format!("{path} has only the variants {}", names.join(", ")));
    }
    facts
}

/// Unless it is sealed, users implement it, and so it cannot ask more of them.
fn trait_facts(path: &str, item: &ItemTrait, mut speller: Speller<'_>) -> Vec<String> {
    let (generics, bounds) = speller.enter(&item.generics);
    let (mut facts, mut required) = (vec![format!("trait {path}{generics}{bounds}")], Vec::new());
    for bound in item.supertraits.iter().map(|bound| text(speller.fold_type_param_bound(bound.clone()))) {
        facts.extend((!bound.contains(UNNAMEABLE)).then(|| format!("trait {path} implies {bound}")));
        required.push(bound);
    }
    for member in &item.items {
        let (name, attributes, has_default, own) = match member {
            TraitItem::Fn(it) => {
                let own = speller.function(&format!("{path}::{}", it.sig.ident), &it.sig);
                (&it.sig.ident, &it.attrs, it.default.is_some(), own)
            }
            TraitItem::Const(it) => {
                let own = format!("const {path}::{}: {}", it.ident, speller.kind(&it.ty));
                (&it.ident, &it.attrs, it.default.is_some(), vec![own])
            }
            TraitItem::Type(it) => (&it.ident, &it.attrs, false, vec![format!("type {path}::{}", it.ident)]),
            _ => continue,
        };
        facts.extend(own.into_iter().filter(|_| !is_hidden(attributes)));
        required.extend((!has_default).then(|| name.to_string()));
    }
    if !required.iter().any(|bound| bound.contains(UNNAMEABLE)) {
        required.sort_unstable();
        facts.push(format!("trait {path} requires [{}]", required.join(", ")));
    }
    facts
}

fn impl_facts(block: &ItemImpl, mut speller: Speller<'_>) -> Vec<String> {
    let (generics, bounds) = speller.enter(&block.generics);
    let kind = speller.enter_impl(&block.self_ty);
    let head = block
        .trait_
        .as_ref()
        .map(|(_, path, _)| format!("impl{generics} {} for {kind}{bounds}", speller.implemented(path)));
    if is_hidden(&block.attrs)
        || !speller.has_met_public
        || head.as_ref().unwrap_or(&kind).contains(UNNAMEABLE)
    {
        return Vec::new();
    }
    let mut facts = Vec::from_iter(head.clone());
    for member in &block.items {
        match (member, &head) {
            (ImplItem::Type(it), Some(head)) => {
                facts.push(format!("{head} has {} = {}", it.ident, speller.kind(&it.ty)))
            }
            (ImplItem::Fn(it), None) if is_promised(&it.vis, &it.attrs) => {
                let own = speller.function(&format!("{kind}::{}", it.sig.ident), &it.sig);
                facts.extend(own.into_iter().map(|fact| fact + &bounds));
            }
            (ImplItem::Const(it), None) if is_promised(&it.vis, &it.attrs) => {
                facts.push(format!("const {kind}::{}: {}{bounds}", it.ident, speller.kind(&it.ty)));
            }
            _ => {}
        }
    }
    facts
}
