//! The syntactic monoid's size, and its J-classes.

use piecewise_core::internal::limit_in_words;
use piecewise_engine::views::language::monoid::{
    EFFORT, EggBox, LARGEST_DRAWN, MonoidAnswer, MonoidElement, MonoidQuery,
};
use piecewise_engine::views::language::state::SOURCES;
use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::{Status, use_answer};
use crate::app::components::{Scroller, answered, result};
use crate::app::prose::{counted, word};

const TOO_LARGE: &str = "The monoid is too large to list within the limit of {} steps. The verdict \
     does not depend on it.";
const LEGEND: &str = "An element is a way to move the states, named by its first word. Each box is a \
    $J$-class, and adding a letter on either side never leads left. Shaded elements are in $L$, and a dot \
    marks one that is its own square.";

#[piecewise_macros::component]
pub fn Monoid(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(store.inputs(&SOURCES), MonoidQuery(store.own.source));
    answered(&answer, |monoid| match monoid {
        Some(monoid) => monoid_summary(monoid, &answer.status, store.hides_values),
        None => html! {
            <p>{ say!(TOO_LARGE, limit_in_words(EFFORT)) }</p>
        },
    })
}

fn monoid_summary(monoid: &MonoidAnswer, status: &Status, hides_values: bool) -> Html {
    let size = result(
        "monoid-size",
        status,
        &monoid.size.to_string(),
        counted(monoid.size, "element").into(),
    );
    let classes = result(
        "j-classes",
        status,
        &monoid.classes.to_string(),
        monoid.classes.into(),
    );
    let noun = if monoid.classes == 1 {
        "class"
    } else {
        "classes"
    };
    let conclusion = match &monoid.equivalent_pair {
        _ if hides_values => Html::default(),
        None => say!("Each is alone in its $J$-class, so $L$ is piecewise testable."),
        Some([one, other]) => say!(
            "{} and {} share a $J$-class, so $L$ is not piecewise testable.",
            word(one),
            word(other)
        ),
    };
    html! {
        <>
            <p>{ say!("The monoid has {} in {} $J$-{}. {}", size, classes, noun, conclusion) }</p>
            if monoid.levels.is_empty() {
                <p class="aside">
                    { say!("It is drawn if it has at most {} elements.", LARGEST_DRAWN) }
                </p>
            } else {
                <Scroller label="The J-classes">
                    <div class="levels" translate="no">
                        for (depth, level) in monoid.levels.iter().enumerate() {
                            <div key={depth}>{ for level.iter().map(egg_box) }</div>
                        }
                    </div>
                </Scroller>
                <p class="aside">{ say!(LEGEND) }</p>
            }
        </>
    }
}

fn egg_box(class: &EggBox) -> Html {
    let members: Vec<&MonoidElement> = class.iter().flatten().flatten().collect();
    // In a piecewise testable language's monoid this is every class, and a grid for each is slow to lay out.
    if let [alone] = members[..] {
        return member(alone);
    }
    html! {
        <div class="egg-box" style={format!("--columns:{}", class[0].len())}>
            for cell in class.iter().flatten() {
                <div>{ for cell.iter().map(member) }</div>
            }
        </div>
    }
}

fn member(member: &MonoidElement) -> Html {
    let class = classes!(
        member.is_accepted.then_some("accepted"),
        member.is_idempotent.then_some("idempotent")
    );
    html! {
        <span {class}>{ word(&member.word) }</span>
    }
}
