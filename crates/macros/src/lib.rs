//! The attribute that declares a component of the page. Rust allows attributes only in a crate of their own.

use proc_macro::TokenStream;
use quote::quote;
use syn::{FnArg, ItemFn, parse::Nothing, parse_macro_input};

/// Yew's `#[component]`, with all that the function returns passed through `app::nonempty::nonempty`, which says why.
#[proc_macro_attribute]
pub fn component(arguments: TokenStream, function: TokenStream) -> TokenStream {
    parse_macro_input!(arguments as Nothing);
    let ItemFn {
        attrs,
        vis,
        sig,
        block,
    } = parse_macro_input!(function);
    let (name, output, statements) = (&sig.ident, &sig.output, &block.stmts);
    let (generics, bounds) = (&sig.generics, &sig.generics.where_clause);
    let type_arguments = generics.split_for_impl().1;
    let type_arguments = type_arguments.as_turbofish();
    let (pattern, props) = match sig.inputs.first() {
        Some(FnArg::Typed(input)) => {
            let (pattern, props) = (&input.pat, &input.ty);
            (quote!(#pattern), quote!(#props))
        }
        _ => (quote!(_), quote!(&())),
    };
    // The body becomes a function of its own, so that a `return` in it cannot skip the call. That function is a hook
    // because the body may call hooks, and a hook's arguments must be plain names.
    quote! {
        #[::yew::component]
        #(#attrs)*
        #vis fn #name #generics(props: #props) #output #bounds {
            #[::yew::hook]
            fn use_body #generics(props: #props) #output #bounds {
                let #pattern = props;
                #(#statements)*
            }
            crate::app::nonempty::nonempty(use_body #type_arguments(props))
        }
    }
    .into()
}
