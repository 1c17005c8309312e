//! Defining a word by the subwords that it must and must not have.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::answer::{use_answer, use_errand};
use crate::app::components::{WordField, answered, button, part, trouble};
use crate::app::prose::{aside, counted, element, group, number, paragraph, word};
use crate::app::store::StoreProps;
use crate::shown::class::constraints::{Define, Fit, Fitting, Rival};
use crate::state::{Action, Field};

#[component]
pub fn Definition(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&[Field::U, Field::Required, Field::Forbidden]), Fit);
    let send = store.send.clone();
    let fill = Callback::from(move |lists: Rc<[String; 2]>| {
        send.emit(Action::Type(Field::Required, lists[0].as_str().into()));
        send.emit(Action::Type(Field::Forbidden, lists[1].as_str().into()));
    });
    let define = use_errand::<Define>(store.word(), fill);
    let body = html! {
        <div data-testid="constraints">
            <WordField store={store.clone()} field={Field::Required} />
            <WordField store={store.clone()} field={Field::Forbidden} />
            { answered(&answer, outcome) }
            { group("buttons", [button("", say!("Find a defining set for $u$"), define.ask.reform(|_| Define))]) }
            { trouble(&define.status) }
        </div>
    };
    let about = say!(
        "List subwords, with commas between, until $u$ is the only word that fits. Subwords up to length $h$ always suffice, and shorter ones never do."
    );
    part(say!("Pin $u$ down"), aside(about), body)
}

fn outcome(fitting: &Fitting) -> Html {
    let verdict = |text: &str| element("b", "", say!(text));
    let found = match (&fitting.rival, fitting.broken.is_none()) {
        _ if fitting.count == 0 => return group("callout", [paragraph("With no constraint, every word fits.".into())]),
        (Rival::None, true) => verdict("Exactly $u$ fits."),
        (Rival::None, false) => verdict("No word fits."),
        (Rival::Found(other), true) => say!("{} {}.", verdict("Another word fits:"), word(other)),
        (Rival::Found(other), false) => say!("{} {}.", verdict("This word fits:"), word(other)),
        (Rival::Undecided, _) => {
            say!("{} It cannot tell whether another word fits.", verdict("The search reached its bound."))
        }
    };
    let own = match &fitting.broken {
        Some((subword, true)) => say!("$u$ does not: it lacks {}.", word(subword)),
        Some((subword, false)) => say!("$u$ does not: it has {}.", word(subword)),
        None if matches!(fitting.rival, Rival::None) => Html::default(),
        None => say!("$u$ itself fits."),
    };
    let size = say!(
        "{} of length at most {}, over the letters {}.",
        counted(fitting.count, "constraint"),
        number(fitting.longest),
        word(&fitting.alphabet)
    );
    group("callout", [paragraph(say!("{} {}", found, own)), aside(size)])
}
