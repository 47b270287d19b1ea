//! Expands `macro_rules!`, since some public items are written by macros.

use std::collections::BTreeMap;

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Expr, Ident, Token, Type, Visibility};

/// A part of a rule, on either side of its `=>`.
enum Piece {
    Token(TokenTree),
    Group(Delimiter, Vec<Piece>),
    /// With its kind of fragment, on the left side.
    Variable(String, String),
    /// With its separator.
    Repetition(Vec<Piece>, Option<TokenTree>),
}

#[derive(Clone)]
enum Capture {
    One(TokenStream),
    Many(Vec<Captures>),
}

type Captures = BTreeMap<String, Capture>;

/// What a call gives by the first of the rules that it fits.
pub fn expand(rules: TokenStream, input: &TokenStream) -> Option<TokenStream> {
    let is_group = |tree| if let TokenTree::Group(group) = tree { Some(group.stream()) } else { None };
    let sides: Vec<TokenStream> = rules.into_iter().filter_map(is_group).collect();
    sides.chunks_exact(2).find_map(|rule| {
        let captures = capture_all(&pieces(rule[0].clone(), true), input.clone()).ok()?;
        Some(substitute(&pieces(rule[1].clone(), false), &captures))
    })
}

fn pieces(tokens: TokenStream, is_left: bool) -> Vec<Piece> {
    let (mut tokens, mut found) = (tokens.into_iter(), Vec::new());
    while let Some(token) = tokens.next() {
        found.push(match token {
            TokenTree::Group(group) => Piece::Group(group.delimiter(), pieces(group.stream(), is_left)),
            TokenTree::Punct(sign) if sign.as_char() == '$' => match tokens
                .next()
                .expect("something follows `$`")
            {
                TokenTree::Group(group) => {
                    let separator = tokens.next().filter(|it| !["*", "+", "?"].contains(&&*it.to_string()));
                    if separator.is_some() {
                        tokens.next();
                    }
                    Piece::Repetition(pieces(group.stream(), is_left), separator)
                }
                name if name.to_string() == "crate" => Piece::Token(name),
                name => {
                    let kind = is_left.then(|| tokens.nth(1)).flatten();
                    Piece::Variable(name.to_string(), kind.map(|kind| kind.to_string()).unwrap_or_default())
                }
            },
            token => Piece::Token(token),
        });
    }
    found
}

fn variables(pieces: &[Piece]) -> Vec<&String> {
    let within = |piece| match piece {
        &Piece::Token(_) => Vec::new(),
        Piece::Variable(name, _) => vec![name],
        Piece::Group(_, inner) | Piece::Repetition(inner, _) => variables(inner),
    };
    pieces.iter().flat_map(within).collect()
}

fn capture_all(pattern: &[Piece], input: TokenStream) -> syn::Result<Captures> {
    (|input: ParseStream<'_>| capture(pattern, input)).parse2(input)
}

fn capture(pattern: &[Piece], input: ParseStream<'_>) -> syn::Result<Captures> {
    let mut captures = Captures::new();
    for piece in pattern {
        match piece {
            Piece::Token(token) => expect(token, input)?,
            Piece::Group(delimiter, inner) => match input.parse()? {
                TokenTree::Group(group) if group.delimiter() == *delimiter => {
                    captures.extend(capture_all(inner, group.stream())?);
                }
                _ => return Err(input.error("another bracket")),
            },
            Piece::Variable(name, kind) => {
                captures.insert(name.clone(), Capture::One(fragment(kind, input)?));
            }
            Piece::Repetition(inner, separator) => {
                let mut rounds = Vec::new();
                while !input.is_empty() {
                    let ahead = input.fork();
                    let is_parted =
                        separator.as_ref().is_none_or(|it| rounds.is_empty() || expect(it, &ahead).is_ok());
                    let Some(Ok(round)) = is_parted.then(|| capture(inner, &ahead)) else { break };
                    input.advance_to(&ahead);
                    rounds.push(round);
                }
                captures.extend(
                    variables(inner).into_iter().map(|name| (name.clone(), Capture::Many(rounds.clone()))),
                );
            }
        }
    }
    Ok(captures)
}

fn expect(token: &TokenTree, input: ParseStream<'_>) -> syn::Result<()> {
    let is_same = input.parse::<TokenTree>()?.to_string() == token.to_string();
    if is_same { Ok(()) } else { Err(input.error("another token")) }
}

fn fragment(kind: &str, input: ParseStream<'_>) -> syn::Result<TokenStream> {
    fn take<T: Parse + ToTokens>(input: ParseStream<'_>) -> syn::Result<TokenStream> {
        input.parse::<T>().map(T::into_token_stream)
    }
    match kind {
        "block" => take::<syn::Block>(input),
        "expr" => take::<Expr>(input),
        "ident" => Ident::parse_any(input).map(Ident::into_token_stream),
        "item" => take::<syn::Item>(input),
        "lifetime" => take::<syn::Lifetime>(input),
        "literal" => take::<syn::Lit>(input),
        "meta" => take::<syn::Meta>(input),
        "path" => take::<syn::Path>(input),
        "ty" => take::<Type>(input),
        "vis" => take::<Visibility>(input),
        _ => take::<TokenTree>(input),
    }
}

fn substitute(body: &[Piece], captures: &Captures) -> TokenStream {
    let mut out = TokenStream::new();
    for piece in body {
        match piece {
            Piece::Token(token) => token.to_tokens(&mut out),
            Piece::Group(delimiter, inner) => {
                Group::new(*delimiter, substitute(inner, captures)).to_tokens(&mut out)
            }
            Piece::Variable(name, _) => {
                if let Some(Capture::One(tokens)) = captures.get(name) {
                    tokens.to_tokens(&mut out);
                }
            }
            Piece::Repetition(inner, separator) => {
                let names = variables(inner);
                let rounds_of = |name: &String| match captures.get(name) {
                    Some(Capture::Many(rounds)) => Some(rounds),
                    _ => None,
                };
                for round in 0..names.iter().find_map(|name| rounds_of(name)).map_or(0, Vec::len) {
                    let now = |&name: &&String| {
                        let captures = rounds_of(name).map_or(captures, |rounds| &rounds[round]);
                        Some((name.clone(), captures.get(name)?.clone()))
                    };
                    separator.as_ref().filter(|_| round > 0).to_tokens(&mut out);
                    out.extend(substitute(inner, &names.iter().filter_map(now).collect()));
                }
            }
        }
    }
    out
}

/// What `bitflags!` declares, but for the methods that all its types have.
pub fn bitflags(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let (attributes, visibility) = (Attribute::parse_outer(input)?, input.parse::<Visibility>()?);
    input.parse::<Token![struct]>()?;
    let name: Ident = input.parse()?;
    input.parse::<Token![:]>()?;
    let bits: Type = input.parse()?;
    let rules = quote!(($($(#[$mark:meta])* const $flag:ident = $value:expr;)*) => {
        $($(#[$mark])* pub const $flag: Self = $value;)*
    });
    let flags =
        expand(rules, &input.parse::<Group>()?.stream()).ok_or_else(|| input.error("a list of flags"))?;
    Ok(quote! {
        #(#attributes)* #visibility struct #name(#bits);
        impl #name { pub const fn bits(&self) -> #bits {} #flags }
    })
}
