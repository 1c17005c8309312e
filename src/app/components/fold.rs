//! [`Fold`] is a part of a view that stays behind its heading until it is wanted, and costs nothing till then.

use web_sys::Element;
use yew::prelude::*;

use crate::app::callback::Setter;
use crate::app::store::Store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// The name by which a link opens on it.
    pub name: &'static str,
    pub title: Html,
    /// A sentence of explanation, in small print.
    #[prop_or_default]
    pub about: Option<Html>,
    /// The state has something for it, such as a text in one of its fields. It opens when this comes true.
    #[prop_or_default]
    pub is_wanted: bool,
    /// Its content is in the document even while it is folded.
    #[prop_or_default]
    pub is_eager: bool,
    pub children: Html,
}

#[component]
pub fn Fold(props: &Props) -> Html {
    let is_wanted = props.is_wanted || props.store.position.part.as_deref() == Some(props.name);
    let is_open = use_state_eq(|| is_wanted);
    let open = is_open.callback();
    use_effect_with(is_wanted, move |&is_wanted| {
        if is_wanted {
            open.emit(true);
        }
    });
    let ontoggle = is_open.callback().reform(|event: Event| {
        event
            .target_unchecked_into::<Element>()
            .has_attribute("open")
    });
    html! {
        <details class="fold" data-part={props.name} tabindex="-1" open={*is_open} {ontoggle}>
            <summary>
                <h2>{ props.title.clone() }</h2>
            </summary>
            if *is_open || props.is_eager {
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
