//! The class in two sentences: whether u is alone in it, whether u is reduced, and its normal form.

use piecewise_engine::views::class::members::Class;
use yew::prelude::*;

use crate::app::answer::Status;
use crate::app::components::{spoken, word_result};
use crate::app::prose::{number, word};

pub fn summary(class: &Class, status: &Status) -> Html {
    let form = word_result(
        "normal-form",
        status,
        &class.normal_form,
        &class.abridged_form,
    );
    let k = number(class.k);
    let size = match &class.pump {
        None => say!("The class $[u]_{}$ is just $u$.", &k),
        Some([before, letter, after]) => {
            let [before, after] =
                [before, after].map(|part| (!part.is_empty()).then(|| word(part)));
            let family = html! {
                <bdo translate="no">
                    { before }
                    <b class="accent for-h">{ say!("{}$^n$", word(letter)) }</b>
                    { after }
                </bdo>
            };
            say!(
                "The class $[u]_{}$ is infinite: it has {} for every $n$.",
                &k,
                family
            )
        }
    };
    let reduced = match class.k >= class.rho {
        true => "No word in it is shorter than $u$. The first of the shortest is {}.",
        false => "Some words in it are shorter than $u$. The first of the shortest is {}.",
    };
    html! {
        <div class="class-summary">
            <p>{ size }</p>
            <p>{ say!(reduced, form) }</p>
            { spoken(status.current.then(|| announcement(class))) }
        </div>
    }
}

fn announcement(class: &Class) -> String {
    let not = |holds: bool| if holds { "" } else { "not " };
    format!(
        "At order {}, the word is {}reduced, and {}alone in its class",
        number(class.k),
        not(class.k >= class.rho),
        not(class.pump.is_none())
    )
}
