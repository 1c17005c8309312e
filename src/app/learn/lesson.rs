//! One lesson. It has a state of its own, so that the word of the other views is left alone.

use std::rc::Rc;

use yew::prelude::*;

use super::exhibit::exhibit;
use super::prediction::Prediction;
use super::{heading, set};
use crate::app::answer::use_answer;
use crate::app::components::{button, trouble};
use crate::app::prose::{element, group};
use crate::app::store::Store;
use crate::shown::learn::course::{Lesson, Piece};
use crate::shown::learn::facts::Fill;
use crate::state::{Action, Field, State, link};

/// The longest text of a lesson that goes into the link.
const LONGEST_IN_LINK: usize = 20_000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub lesson: Rc<Lesson>,
    /// The link to the next page.
    pub onward: Option<Html>,
}

/// The lesson's own store. Its state is mirrored in the outer one as a link's keys.
#[hook]
fn use_workings(outer: &Store, start: &str) -> Store {
    let read = |keys: &Option<String>| {
        let route = start.split('?').next().unwrap_or_default();
        Rc::new(link::read(&keys.as_ref().map_or(start.into(), |keys| format!("{route}?{keys}"))).0)
    };
    let (kept, redraw) = (use_mut_ref(|| (outer.workings.clone(), read(&outer.workings))), use_force_update());
    let seen = use_mut_ref(|| outer.workings.clone());
    // Back, or a pasted link.
    if seen.replace(outer.workings.clone()) != outer.workings && kept.borrow().0 != outer.workings {
        kept.replace((outer.workings.clone(), read(&outer.workings)));
    }
    let mut state = State::clone(&kept.borrow().1);
    state.presenting = outer.presenting;
    let send = use_callback(outer.send.clone(), move |action: Action, outer| {
        if let Action::Visit(..) = action {
            return outer.emit(action);
        }
        let next = kept.borrow().1.after(action);
        let fragment = link::write(&next, LONGEST_IN_LINK).fragment;
        let keys = fragment.split_once('?').map_or("", |parts| parts.1).to_owned();
        kept.replace((Some(keys.clone()), Rc::new(next)));
        outer.emit(Action::Practise(keys));
        redraw.force_update();
    });
    Store { state: Rc::new(state), send }
}

#[component]
pub fn LessonPage(Props { store, lesson, onward }: &Props) -> Html {
    let own = use_workings(store, &lesson.start);
    let text =
        |piece: &Piece| if let Piece::Text(text) | Piece::Predict(text) = piece { text.clone() } else { String::new() };
    let query = Fill { texts: lesson.pieces.iter().map(text).collect(), k: own.order(), limits: own.limits() };
    let answer = use_answer(own.inputs(&[Field::U, Field::V, Field::Probe]), query);
    // The outer state's step counts the questions that have been answered.
    let mut questions = 0;

    let (mut nodes, mut is_open) = (Vec::new(), false);
    for (index, piece) in
        lesson.pieces.iter().enumerate().filter(|_| answer.latest.is_some() || answer.status.failure.is_some())
    {
        let sentence = answer.latest.as_ref().and_then(|sentences| sentences.get(index)?.clone());
        questions += usize::from(matches!(piece, Piece::Predict(_)));
        nodes.push(match (piece, sentence) {
            (&Piece::Show(part), _) => group("exhibit", [exhibit(&own, part)]),
            (Piece::Text(_), Some(sentence)) => element("p", "text", set(&sentence)),
            (Piece::Predict(_), Some(question)) => {
                is_open = questions > store.step.unwrap_or(0);
                let on_open = store.send.reform(move |again: bool| Action::Step(questions - usize::from(again)));
                html! { <Prediction {question} {is_open} {on_open} presenting={store.presenting} /> }
            }
            (_, None) => Html::default(),
        });
        if is_open {
            break;
        }
    }
    let view = own.view.title();
    let full = button("", say!("Open this in the {} view", view), store.on_click(Action::Adopt(own.state.clone())));
    let body = group(if answer.status.failure.is_some() { "unfinished" } else { "" }, nodes);
    let ending = group("buttons onward", [full].into_iter().chain(onward.clone()));
    group("lesson", [heading(lesson.title.as_str().into()), trouble(&answer.status), body, ending])
}
