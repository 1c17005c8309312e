//! [`Fold`] is a part of a view that stays behind its heading until it is wanted, and costs nothing till then.

use piecewise_engine::screen::Action;
use web_sys::Element;
use yew::prelude::*;

use crate::app::callback::Filter;
use crate::app::store::Store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// Its name among the parts of the descriptor.
    pub name: &'static str,
    /// The descriptor's title, if that has mathematics to set.
    #[prop_or_default]
    pub title: Option<Html>,
    /// A sentence of explanation, in small print.
    #[prop_or_default]
    pub about: Option<Html>,
    /// Its content is in the document even while it is folded.
    #[prop_or_default]
    pub is_eager: bool,
    pub children: Html,
}

#[piecewise_macros::component]
pub fn Fold(props: &Props) -> Html {
    let (store, name) = (&props.store, props.name);
    let is_open = store.unfolded.contains(&name);
    let part = store.descriptor.parts.iter().find(|part| part.name == name);
    // The event also comes when the state has opened the fold.
    let ontoggle = store.send.when(move |event: Event| {
        let is_now_open = event
            .target_unchecked_into::<Element>()
            .has_attribute("open");
        (is_now_open != is_open).then_some(Action::Unfold(name, is_now_open))
    });
    html! {
        <details class="fold" data-part={props.name} tabindex="-1" open={is_open} {ontoggle}>
            <summary>
                <h2>{ props.title.clone().or(part.map(|part| part.title.into())) }</h2>
            </summary>
            if is_open || props.is_eager {
                <div class="part">
                    <div class="margin">
                        <p class="aside">{ props.about.clone() }</p>
                    </div>
                    <div class="body">{ props.children.clone() }</div>
                </div>
            }
        </details>
    }
}
