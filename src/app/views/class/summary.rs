//! The class in two sentences: its normal form, whether u is reduced, and whether u is alone.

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
        None => say!("$[u]_{}$ is just $u$.", &k),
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
            say!("$[u]_{}$ is infinite: it has {} for every $n$.", &k, family)
        }
    };
    let reduced = if class.k >= class.rho {
        "$u$ is {}-reduced"
    } else {
        "$u$ is not {}-reduced"
    };
    html! {
        <div class="class-summary">
            <p>{ size }</p>
            <p>{ say!(reduced, &k) }{ say!(". Its normal form is {}.", form) }</p>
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
