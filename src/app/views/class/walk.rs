//! The walk of u through the classes of ∼ₖ, over its letters with their arches and its r-vector.

use std::rc::Rc;

use piecewise_engine::figures::drawing::Drawing;
use piecewise_engine::query::Inputs;
use piecewise_engine::views::class::arches::{Arches, ArchesQuery};
use piecewise_engine::views::class::state::ClassAction;
use piecewise_engine::views::class::walk::{Map, Walk, WalkQuery};
use yew::prelude::*;

use super::{Store, StoreProps};
use crate::app::answer::{Answer, Status, use_answer};
use crate::app::callback::Setter;
use crate::app::components::{Figure, Player, failure_notice, result, use_pointed};
use crate::app::prose::{number, word};

/// A walk with its picture. The two always belong together, though they may be stale.
#[derive(Clone)]
pub struct DrawnWalk {
    walk: Rc<Walk>,
    pub drawing: Rc<Drawing>,
    is_tight: bool,
}

/// The walk of the store's word after `read` letters. The map of all classes may come later than the path.
#[hook]
pub fn use_walk(store: &Store, read: usize) -> (Option<DrawnWalk>, Status) {
    let query = WalkQuery {
        k: store.order(),
        read,
        picked: store.own.picked.clone(),
    };
    let walk = use_answer(store.word(), query);
    let whole = match walk.latest.as_deref().map(|walk| &walk.map) {
        Some(Map::Whole(_, query)) => query.clone(),
        _ => Default::default(),
    };
    let whole = use_answer(Inputs::default(), whole);
    let drawn = use_mut_ref(|| None);
    let Some(latest) = &walk.latest else {
        return (None, walk.status);
    };
    let map = match &latest.map {
        Map::Whole(..) => whole.current(),
        Map::Near(map) => Some(map),
    };
    if let Some(map) = map {
        let drawing = Rc::new(map.drawing(&latest.path));
        drawn.replace(Some(DrawnWalk {
            walk: latest.clone(),
            drawing,
            is_tight: map.is_tight,
        }));
    }
    (
        drawn.borrow().clone(),
        if map.is_some() {
            walk.status
        } else {
            whole.status
        },
    )
}

/// How many letters the state has the walk read.
pub fn letters_read(store: &Store) -> usize {
    store.own.read.unwrap_or(usize::MAX)
}

#[hook]
pub fn use_arches(store: &Store, read: usize) -> Answer<Arches> {
    use_answer(
        store.word(),
        ArchesQuery {
            k: store.order(),
            read,
        },
    )
}

#[piecewise_macros::component]
pub fn WalkFigure(StoreProps { store }: &StoreProps) -> Html {
    let pointed = use_pointed::<usize>(store.own.read);
    let read = pointed.unwrap_or(letters_read(store));
    let ((drawn, status), arches) = (use_walk(store, read), use_arches(store, read));
    let (
        Some(DrawnWalk {
            walk,
            drawing,
            is_tight,
        }),
        Some(arches),
    ) = (drawn, arches.latest)
    else {
        return html! {
            <section class="class-walk">{ failure_notice(&status) }</section>
        };
    };
    let (first, unpoint) = (arches.first, pointed.callback());
    let named = walk.clone();
    let on_pick = store
        .own
        .on(move |class: usize| ClassAction::Pick(named.names[class].clone()));
    let on_step = store.own.on(move |read| {
        unpoint.emit(None);
        ClassAction::ReadUpTo(read)
    });
    html! {
        <section class={classes!("class-walk", status.class())} data-part="map" tabindex="-1">
            <header>{ heading(&walk, is_tight, &status) }</header>
            <div
                class="class-map"
                data-testid="class-map"
                data-value={status.value(&walk.members.0[0])}
            >
                <Figure {drawing} label="The classes" picked={walk.picked} {on_pick} />
            </div>
            <p class="class-members small-print">{ members(&walk) }</p>
            <div class="class-letters" onmouseleave={pointed.callback().reform(|_| None)}>
                <Figure
                    drawing={Rc::new(arches.drawing.clone())}
                    label="The letters of u"
                    picked={walk.read.checked_sub(first + 1)}
                    on_pick={on_step.reform(move |index| first + index + 1)}
                    on_point={pointed.callback().reform(move |index| Some(first + index + 1))}
                />
                <p aria-live={store.own.read.map(|_| "polite")} aria-atomic="true">
                    { last_step(&walk) }
                </p>
            </div>
            if !store.display.on_slide {
                <Player
                    about={store.word()}
                    step={walk.read}
                    last={walk.length}
                    {on_step}
                    name="walk"
                    has_keys={store.position.step.is_none()}
                />
            }
        </section>
    }
}

fn heading(walk: &Walk, is_tight: bool, status: &Status) -> Html {
    let (title, note) = match &walk.map {
        Map::Whole(count, query) => (
            say!(
                if *count == 1 {
                    "The walk in the {} class of $∼_{}$"
                } else {
                    "The walk through the {} classes of $∼_{}$"
                },
                result("class-count", status, &count.to_string(), count.into()),
                walk.k
            ),
            match is_tight {
                true => say!(
                    "Solid arrows read {}, dashed ones {}. Other steps are loops.",
                    word(&query.letters[0]),
                    word(&query.letters[1])
                ),
                false => say!("Each class is named by its first word."),
            },
        ),
        Map::Near(_) => (
            say!("The walk through the classes of $∼_{}$", walk.k),
            say!("Too many to draw: this is the path of $u$, with some neighbours."),
        ),
    };
    html! {
        <>
            <h2>{ title }</h2>
            <p class="aside figure-key">{ note }</p>
        </>
    }
}

fn members(
    Walk {
        members: (members, has_more),
        picked,
        path,
        ..
    }: &Walk,
) -> Html {
    html! {
        <>
            <span class="aside">
                { if *picked == path.here { "The walk is in the class" } else { "This class is" } }
            </span>
            for member in members {
                { " " }
                { word(member) }
            }
            { if *has_more { " …" } else { " alone" } }
        </>
    }
}

fn last_step(walk: &Walk) -> Html {
    match &walk.last {
        None => say!("No letter is read yet, so the walk is at $ε$."),
        Some((letter, r)) => say!(
            if *r >= walk.k {
                "This {} has $r = {} ≥ k$. It adds no short subword, and goes round a loop."
            } else {
                "This {} has $r = {} < k$. It adds a short subword, and leads to a new class."
            },
            word(letter),
            number(r)
        ),
    }
}
