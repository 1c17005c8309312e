//! What the arches of u say: how many there are, what u lacks, and when its walk reaches the last class.

use std::rc::Rc;

use yew::prelude::*;

use super::Store;
use super::walk::{letters_read, use_arches};
use crate::app::components::{Figure, result};
use crate::app::prose::{number, word};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// It draws the arches too, since no walk beside it does.
    #[prop_or_default]
    pub has_figure: bool,
}

#[piecewise_macros::component]
pub fn ArchFacts(Props { store, has_figure }: &Props) -> Html {
    let answer = use_arches(store, letters_read(store));
    let Some(arches) = &answer.latest else {
        return Html::default();
    };
    let count = result(
        "arches",
        &answer.status,
        &arches.count.to_string(),
        number(arches.count).into(),
    );
    let reach = match store.order() as usize <= arches.count {
        true => "So the walk reaches the last class, as it does for every $k ≤ {}$.",
        false => "So the walk reaches the last class only for $k ≤ {}$.",
    };
    html! {
        <section class={classes!("class-arches", answer.status.class())}>
            <h2 class="finding">
                { say!(if arches.count == 1 { "$u$ has {} arch" } else { "$u$ has {} arches" }, count) }
            </h2>
            if *has_figure {
                <Figure drawing={Rc::new(arches.drawing.clone())} label="The arches" />
                <p class="aside figure-key">
                    { say!("A ring marks $r ≥ k$: that letter adds no subword of up to $k$ letters.") }
                </p>
            }
            <p
                class="small-print"
            >
                { say!("Cut $u$ each time that all letters have appeared: the pieces are *arches*. \
                        A shortest word that $u$ lacks is {}. ", word(&arches.absent)) }
                { say!(reach, number(arches.count)) }
            </p>
        </section>
    }
}
