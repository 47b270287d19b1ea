//! Types and signatures as users see them: by public paths, and without the names of parameters.

use std::collections::BTreeMap;

use proc_macro2::Span;
use quote::{ToTokens, quote};
use syn::fold::{self, Fold};
use syn::{
    FnArg, GenericParam, Generics, Ident, Lifetime, Path, ReturnType, Signature, Type, WherePredicate,
};

use super::names::{Meaning, Names};
use crate::baseline::tokens;

/// Stands for whatever users cannot name, such as the trait that seals another.
pub const UNNAMEABLE: &str = "Unnameable";

/// Spells what is written in one place.
#[derive(Clone)]
pub struct Speller<'a> {
    names: &'a Names<'a>,
    paths: &'a BTreeMap<Meaning, String>,
    module: usize,
    /// The generic parameters in scope, which are spelt by their places: `T0`, `T1` and `'a`, `'b`.
    types: Vec<Ident>,
    lifetimes: Vec<Ident>,
    self_type: Option<Type>,
    /// Whether anything of the crate's own interface has been spelt.
    pub has_met_public: bool,
}

pub fn text(code: impl ToTokens) -> String {
    tokens::join(&tokens::split(&code.to_token_stream().to_string()))
}

impl<'a> Speller<'a> {
    pub fn new(names: &'a Names<'a>, paths: &'a BTreeMap<Meaning, String>, module: usize) -> Self {
        Self {
            names,
            paths,
            module,
            types: Vec::new(),
            lifetimes: Vec::new(),
            self_type: None,
            has_met_public: false,
        }
    }

    /// Brings generic parameters into scope. Gives their list, and their bounds as a `where` clause.
    pub fn enter(&mut self, generics: &Generics) -> (String, String) {
        self.types.extend(generics.type_params().map(|parameter| parameter.ident.clone()));
        self.lifetimes.extend(generics.lifetimes().map(|parameter| parameter.lifetime.ident.clone()));
        let (mut list, mut bounds) = (Vec::new(), Vec::<WherePredicate>::new());
        for parameter in &generics.params {
            list.push(match parameter {
                GenericParam::Type(syn::TypeParam { ident, bounds: own, default, .. }) => {
                    bounds.extend((!own.is_empty()).then(|| syn::parse_quote!(#ident: #own)));
                    let default = default.as_ref().map(|kind| format!(" = {}", self.kind(kind)));
                    self.kind(&syn::parse_quote!(#ident)) + &default.unwrap_or_default()
                }
                GenericParam::Lifetime(own) => text(self.fold_lifetime_param(own.clone())),
                GenericParam::Const(own) => text(self.fold_const_param(own.clone())),
            });
        }
        bounds.extend(generics.where_clause.iter().flat_map(|clause| clause.predicates.iter().cloned()));
        let mut bounds: Vec<String> =
            bounds.into_iter().map(|it| text(self.fold_where_predicate(it))).collect();
        bounds.sort_unstable();
        let unless_empty =
            |items: &[String], text: String| if items.is_empty() { String::new() } else { text };
        (
            unless_empty(&list, format!("<{}>", list.join(", "))),
            unless_empty(&bounds, format!(" where {}", bounds.join(", "))),
        )
    }

    /// Spells the type of an `impl`, and `Self` as that from now on.
    pub fn enter_impl(&mut self, kind: &Type) -> String {
        self.self_type = Some(self.fold_type(kind.clone()));
        text(&self.self_type)
    }

    pub fn kind(&mut self, kind: &Type) -> String {
        text(self.fold_type(kind.clone()))
    }

    /// A foreign trait goes by its last name, so that deriving it and writing it out are the same.
    pub fn implemented(&mut self, path: &Path) -> String {
        let is_foreign = matches!(self.meaning(path), Some(Meaning::Foreign(_)));
        let path = self.fold_path(path.clone());
        if is_foreign { text(path.segments.last()) } else { text(path) }
    }

    pub fn function(&self, path: &str, signature: &Signature) -> Vec<String> {
        let mut this = self.clone();
        let (generics, bounds) = this.enter(&signature.generics);
        let argument = |argument: &FnArg| match argument {
            FnArg::Receiver(it) if it.colon_token.is_none() => match &it.reference {
                Some((_, lifetime)) => {
                    let (lifetime, mutable) =
                        (lifetime.clone().map(|it| this.fold_lifetime(it)), it.mutability);
                    text(quote!(&#lifetime #mutable self))
                }
                None => "self".into(),
            },
            FnArg::Receiver(it) => format!("self: {}", this.kind(&it.ty)),
            FnArg::Typed(it) => this.kind(&it.ty),
        };
        let arguments = signature.inputs.iter().map(argument).collect::<Vec<_>>().join(", ");
        let result = match &signature.output {
            ReturnType::Default => String::new(),
            ReturnType::Type(_, kind) => format!(" -> {}", this.kind(kind)),
        };
        let Signature { asyncness, unsafety, abi, .. } = signature;
        let function = format!(
            "{} {path}{generics}({arguments}){result}{bounds}",
            text(quote!(#asyncness #unsafety #abi fn))
        );
        [function].into_iter().chain(signature.constness.map(|_| format!("fn {path} is const"))).collect()
    }

    fn meaning(&self, path: &Path) -> Option<Meaning> {
        let names: Vec<String> = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
        self.names.of_type(self.module, &names)
    }
}

impl Fold for Speller<'_> {
    fn fold_type(&mut self, kind: Type) -> Type {
        match (&kind, &self.self_type) {
            (Type::Path(it), Some(own)) if it.path.is_ident("Self") => own.clone(),
            _ => fold::fold_type(self, kind),
        }
    }

    fn fold_lifetime(&mut self, lifetime: Lifetime) -> Lifetime {
        match self.lifetimes.iter().zip('a'..).find(|(name, _)| **name == lifetime.ident) {
            Some((_, letter)) => Lifetime::new(&format!("'{letter}"), Span::call_site()),
            None => lifetime,
        }
    }

    fn fold_path(&mut self, path: Path) -> Path {
        let mut path = fold::fold_path(self, path);
        if let Some(place) = self.types.iter().position(|name| *name == path.segments[0].ident) {
            path.segments[0].ident = Ident::new(&format!("T{place}"), Span::call_site());
            return path;
        }
        let name = match self.meaning(&path) {
            Some(Meaning::Foreign(name)) => name,
            meaning => match meaning.and_then(|meaning| self.paths.get(&meaning)) {
                Some(name) => {
                    self.has_met_public = true;
                    name.clone()
                }
                None => UNNAMEABLE.into(),
            },
        };
        let mut spelt: Path = syn::parse_str(&name).expect("names make a path");
        let last = path.segments.pop().expect("a path has a segment").into_value();
        spelt.segments.last_mut().expect("a path has a segment").arguments = last.arguments;
        spelt
    }
}
