//! The class as a whole, and its first members.

use yew::prelude::*;

use crate::app::answer::{Status, use_answer};
use crate::app::components::{answered, part, result, spoken};
use crate::app::prose::{aside, counted, element, group, number, paragraph, word};
use crate::app::store::StoreProps;
use crate::shown::class::members::{Class, List, Member};

pub fn summary(class: &Class, status: &Status) -> Html {
    let (k, h, rho) = (number(class.k), number(class.h), number(class.rho));
    let card = |colour: &'static str, title: Html, why: Html| {
        group(colour, [element("h2", "", title), element("p", "meaning", why)])
    };
    let reduced = if class.k >= class.rho {
        card(
            "value for-rho",
            say!("$u$ is {}-reduced", &k),
            say!("$k ≥ ρ = {}$, so no letter can go without leaving the class.", rho),
        )
    } else {
        card(
            "value for-rho",
            say!("$u$ is not {}-reduced", &k),
            say!("$k < ρ = {}$, so some letter can go unnoticed.", rho),
        )
    };
    let size = match &class.pump {
        None => card(
            "value for-h",
            say!("$[u]_{}$ is just $u$", &k),
            say!("$k ≥ h = {}$, so no other word has the same subwords.", h),
        ),
        Some([before, letter, after]) => {
            let side = |letters: &str| if letters.is_empty() { Html::default() } else { word(letters) };
            let family =
                say!("{}{}{}", side(before), element("b", "accent", say!("{}$^n$", word(letter))), side(after));
            let why = say!("$k < h = {}$. It has {} for every $n$.", h, element("bdo", "", family));
            card("value for-h", say!("$[u]_{}$ is infinite", &k), why)
        }
    };
    let form = result("normal-form", status, &class.normal_form, word(&class.brief_form));
    let about = say!("The first of the shortest words in the class: {}.", counted(class.shortest, "letter"));
    let said = format!(
        "At order {k}, the word is {}reduced, and {}alone in its class",
        if class.k >= class.rho { "" } else { "not " },
        if class.pump.is_none() { "" } else { "not " },
    );
    group(
        "verdicts",
        [reduced, size, card("value", say!("Normal form {}", form), about), spoken(status.current.then_some(said))],
    )
}

#[component]
pub fn Members(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.word(), List { k: store.order() });
    let level = |members: &[Member]| {
        let member = |member: &Member| {
            if member.is_the_word { element("mark", "", word(&member.brief)) } else { word(&member.brief) }
        };
        let length = element("span", "aside", counted(members[0].length, "letter").into());
        group("words", [length].into_iter().chain(members.iter().map(member)))
    };
    let list = answered(&answer, |members| match members {
        Some(members) => group("members", members.chunk_by(|a, b| a.length == b.length).map(level)),
        None => {
            paragraph("The search for members reached its bound: the words of this class are too long to list.".into())
        }
    });
    part("First members".into(), aside(say!("In *shortlex* order: shorter words first, then alphabetically.")), list)
}
