//! The field in which a word, or a list of them, is typed.
//!
//! [`WordField`] shows one `Field` of the state. `area` keeps its text area in step, `paste` handles
//! insertions, and `reading` and `offers` write the line under it.

mod area;

mod offers;
mod paste;
mod plain;
mod printed;
mod reading;

use piecewise_engine::screen::{Field, U};
use yew::prelude::*;

use crate::app::prose::visible;
use crate::app::store::Store;
use area::use_area;

pub use offers::{Offers, suggestion, these_are_letters};
pub use plain::PlainArea;
pub use printed::as_typed;
use printed::use_printed;
use reading::ReadingLine;
pub use reading::located;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    #[prop_or(U)]
    pub field: Field,
    #[prop_or("Type a word, such as abba or a^3(ba)^2")]
    pub hint: &'static str,
    /// The label of a field for several words. A field for one is labelled with its key.
    #[prop_or_default]
    pub caption: Option<&'static str>,
}

#[piecewise_macros::component]
pub fn WordField(
    &Props {
        ref store,
        field,
        hint,
        caption,
    }: &Props,
) -> Html {
    let area = use_area(store, field);
    let printed = use_printed(store, field);
    let is_list = field.is_list();

    let key = field.key;
    let id = AttrValue::from(format!("{}-input", if is_list { "list" } else { key }));
    let class = classes!(
        "field",
        caption.map(|_| "captioned"),
        area.is_too_long.then_some("too-long"),
        is_list.then_some("listed")
    );
    let (rows, wrap) = if caption.is_some() {
        ("2", "soft")
    } else {
        ("1", "off")
    };
    html! {
        <div {class}>
            <label for={&id}>{ caption.map_or_else(|| symbol(key), Html::from) }</label>
            { printed }
            <textarea
                translate="no"
                ref={area.node}
                id={&id}
                data-testid={&id}
                data-key={key}
                {rows}
                {wrap}
                dir="ltr"
                oninput={area.oninput}
                onpaste={area.onpaste}
                onkeydown={area.onkeydown}
                autocapitalize="off"
                autocomplete="off"
                autocorrect="off"
                spellcheck="false"
                placeholder={if area.is_too_long { too_long_placeholder(store.text(field)) } else { hint.into() }}
                aria-describedby={caption.is_none().then(|| format!("{key}-reading"))}
            />
            if is_list {
                <div class="reading">
                    <p>
                        <Offers {store} {field} plain={area.plain} />
                    </p>
                </div>
            } else if caption.is_none() {
                <ReadingLine {store} {field}>
                    <Offers {store} {field} plain={area.plain} />
                </ReadingLine>
            }
        </div>
    }
}

fn symbol(key: &'static str) -> Html {
    html! {
        <>
            <span class="unseen">{ "The word " }</span>
            <var translate="no">{ key }</var>
            <span aria-hidden="true">{ " =" }</span>
        </>
    }
}

fn too_long_placeholder(text: &str) -> String {
    let start = visible(&text.chars().take(16).collect::<String>());
    format!("{start}… (too long to edit here; type to replace it)")
}
