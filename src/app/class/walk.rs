//! Walking through a class, one letter at a time.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::answer::{use_answer, use_errand};
use crate::app::components::{answered, button_if, part, trouble};
use crate::app::prose::{aside, element, group, number, visible};
use crate::app::store::StoreProps;
use crate::shown::class::moves::{Edit, Explore, PAGE, Stop};
use crate::state::{Action, Field};
use crate::text::Text;

#[component]
pub fn Walk(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.word(), Explore { k: store.order(), from: store.from.unwrap_or(0) });
    // The texts walked through. Once the word is changed in any other way, they no longer lead to it.
    let walked = use_mut_ref(Vec::<Text>::new);
    let here = store.text(Field::U).clone();
    if walked.borrow().last() != Some(&here) {
        *walked.borrow_mut() = vec![here];
    }
    let trail = walked.clone();
    let arrive = store.send.reform(move |text: Rc<String>| {
        let text = Text::from(text);
        trail.borrow_mut().push(text.clone());
        Action::Walk(text)
    });
    let edit = use_errand::<Edit>(store.word(), arrive);
    let trail = walked.clone();
    let undo = walked.borrow().iter().rev().nth(1).cloned().map(|previous| {
        store.send.reform(move |_| {
            trail.borrow_mut().pop();
            Action::Walk(previous.clone())
        })
    });

    let offer = |class: &'static str, label: String, text: String, cut: usize, insert| {
        let onclick = edit.ask.reform(move |_| Edit { cut, insert });
        html! { <button type="button" {class} title={label.clone()} aria-label={label} disabled={!answer.status.current} {onclick}>{ text }</button> }
    };
    let stop = |stop: &Stop| {
        let insertions = stop.insertions.iter().map(|(letter, name)| {
            offer(
                "for-h",
                format!("Insert {name} at cut {}", stop.cut),
                format!("+{}", visible(name)),
                stop.cut,
                Some(*letter),
            )
        });
        let more = (stop.more_insertions > 0)
            .then(|| element("small", "", format!("{} more", number(stop.more_insertions)).into()));
        let letter = stop.letter.as_ref().map(|(name, removable)| match removable {
            true => offer(
                "letter for-rho",
                format!("Remove {name} at position {}", stop.cut + 1),
                visible(name),
                stop.cut,
                None,
            ),
            false => element("span", "letter", visible(name).into()),
        });
        group("stop", [group("offers", insertions.chain(more))].into_iter().chain(letter))
    };
    let body = answered(&answer, |stops| {
        let first = stops.first().map_or(0, |stop| stop.cut);
        let is_stuck = stops.iter().all(|stop| stop.insertions.is_empty());
        let mut buttons = vec![button_if("Undo", undo)];
        if first > 0 || stops.len() > PAGE {
            buttons.push(button_if(
                "Earlier letters",
                (first > 0).then(|| store.on_click(Action::From(first.saturating_sub(PAGE)))),
            ));
            buttons.push(button_if(
                "Later letters",
                (stops.len() > PAGE).then(|| store.on_click(Action::From(first + PAGE))),
            ));
            buttons.push(aside(format!("from position {}", number(first + 1)).into()));
        }
        buttons.extend(is_stuck.then(|| aside(say!("No letter can come or go here. Try a smaller $k$."))));
        group("", [group("walk", stops.iter().map(stop)), group("buttons", buttons)])
    });
    let about = say!(
        "Click a boxed letter to remove it, or a + to insert one. These are the places where $r + ℓ ≥ k$, so the word stays in its class."
    );
    part("Walk through it".into(), aside(about), group("", [body, trouble(&edit.status)]))
}
