//! The class as a whole: whether u is reduced, whether it is alone, and its normal form.

use piecewise_engine::queries::class::members::Class;
use yew::prelude::*;

use crate::app::answer::Status;
use crate::app::components::{spoken, word_result};
use crate::app::prose::{counted, number, word};

pub fn summary(class: &Class, status: &Status) -> Html {
    html! {
        <div class="verdicts">
            { card("for-rho", reducedness(class)) }
            { card("for-h", size(class)) }
            { card("", normal_form(class, status)) }
            { spoken(status.current.then(|| announcement(class))) }
        </div>
    }
}

fn card(colour: &'static str, [title, why]: [Html; 2]) -> Html {
    html! {
        <div class={classes!("value", colour)}>
            <h2>{ title }</h2>
            <p class="meaning">{ why }</p>
        </div>
    }
}

fn reducedness(class: &Class) -> [Html; 2] {
    let (k, rho) = (number(class.k), number(class.rho));
    if class.k >= class.rho {
        [
            say!("$u$ is {}-reduced", k),
            say!(
                "$k ≥ ρ = {}$, so no letter can go without leaving the class.",
                rho
            ),
        ]
    } else {
        [
            say!("$u$ is not {}-reduced", k),
            say!("$k < ρ = {}$, so some letter can go unnoticed.", rho),
        ]
    }
}

fn size(class: &Class) -> [Html; 2] {
    let (k, h) = (number(class.k), number(class.h));
    let Some([before, letter, after]) = &class.pump else {
        return [
            say!("$[u]_{}$ is just $u$", k),
            say!("$k ≥ h = {}$, so no other word has the same subwords.", h),
        ];
    };
    let family = html! {
        <bdo translate="no">
            if !before.is_empty() {
                { word(before) }
            }
            <b
                class="accent"
            >
                { say!("{}$^n$", word(letter)) }
            </b>
            if !after.is_empty() {
                { word(after) }
            }
        </bdo>
    };
    [
        say!("$[u]_{}$ is infinite", k),
        say!("$k < h = {}$. It has {} for every $n$.", h, family),
    ]
}

fn normal_form(class: &Class, status: &Status) -> [Html; 2] {
    let form = word_result(
        "normal-form",
        status,
        &class.normal_form,
        &class.abridged_form,
    );
    [
        say!("Normal form {}", form),
        say!(
            "The first of the shortest words in the class: {}.",
            counted(class.shortest, "letter")
        ),
    ]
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
