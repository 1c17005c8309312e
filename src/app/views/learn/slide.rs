//! What every slide has around its content: a title beside the fields, the presenter's keys, and a foot with its
//! number and the overview.

use piecewise_engine::views::learn::state::{Form, LearnAction};

use yew::prelude::*;

use super::Store;
use super::deck::Place;
use super::handout::print_button;
use super::typeset::prose;
use crate::app::browser::keys::{Move, use_moves};
use crate::app::browser::{full_screen, scroll};
use crate::app::callback::Setter;
use crate::app::components::{Dialog, close_dialog};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub place: Place,
    /// How many presses the slide takes, once that is known.
    pub presses: Option<usize>,
    pub title: Html,
    pub inputs: Html,
    /// Further buttons for the foot.
    #[prop_or_default]
    pub buttons: Html,
    pub children: Html,
}

#[piecewise_macros::component]
pub fn SlideFrame(props: &Props) -> Html {
    let Props {
        store,
        place,
        presses,
        ..
    } = props;
    let Place { pages, slide, .. } = place;
    let phrases = pages
        .lessons
        .get(pages.current)
        .map(|lesson| lesson.phrases.clone())
        .unwrap_or_default();
    let number = format!("{slide} / {}", pages.slides(pages.current));
    html! {
        <section
            class="slide"
            lang={phrases.language.clone()}
            tabindex="-1"
            aria-label={place.label()}
            data-testid="slide"
            data-value={presses.map(|last| format!("{} {slide} {}", pages.name(pages.current), place.press.min(last)))}
        >
            <header>
                <h2>{ props.title.clone() }</h2>
                <div class="slide-inputs">{ props.inputs.clone() }</div>
            </header>
            { props.children.clone() }
            <div class="slide-foot">
                if place.is_printed {
                    <span>{ number }</span>
                } else {
                    <Controls {store} place={place.clone()} presses={*presses} {number} />
                }
                <span>
                    { pages.title(pages.current) }
                    if !pages.is_of_site {
                        <span lang="en">{ " · by this link’s author" }</span>
                    }
                </span>
                if !place.is_printed {
                    { props.buttons.clone() }
                    { print_button(store, phrases.say("Print"), Form::Slides, pages.current < pages.lessons.len()) }
                    if full_screen::is_available() {
                        <button
                            type="button"
                            title="F"
                            onclick={|_| full_screen::set(!full_screen::is_on())}
                        >
                            { phrases.say("Full screen") }
                        </button>
                    }
                }
            </div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct ControlsProps {
    store: Store,
    place: Place,
    presses: Option<usize>,
    number: String,
}

#[piecewise_macros::component]
fn Controls(
    &ControlsProps {
        ref store,
        ref place,
        presses,
        ref number,
    }: &ControlsProps,
) -> Html {
    use_effect_with((), |()| scroll::focus(".slide"));
    // The link gets the number of the last press in the place of a larger one.
    let exact = presses
        .filter(|&last| place.press > last)
        .map(|last| place.at_press(last));
    let send = store.own.send.clone();
    use_effect_with(exact, move |exact| {
        exact.iter().for_each(|action| send.emit(action.clone()))
    });

    let [back, on] = presses.map_or([None, None], |presses| place.neighbours(presses));
    let arrow = |label: &'static str, sign: &'static str, action: &Option<LearnAction>| {
        let onclick = action.clone().map(|action| store.own.on_click(action));
        html! {
            <button type="button" aria-label={label} disabled={onclick.is_none()} {onclick}>
                { sign }
            </button>
        }
    };
    let arrows = [arrow("Go back", "←", &back), arrow("Go on", "→", &on)];
    let send = store.own.send.clone();
    let (pages, page) = (&place.pages, place.pages.current);
    let [first, last] = [1, pages.slides(page)].map(|slide| Some(pages.turn(page, slide, 0)));
    use_moves(Callback::from(move |wanted: Move| {
        let action = match wanted {
            Move::StepOn | Move::PageOn => &on,
            Move::StepBack | Move::PageBack => &back,
            Move::First => &first,
            Move::Last => &last,
        };
        action.iter().for_each(|action| send.emit(action.clone()));
        true
    }));

    let has_overview = use_state_eq(|| false);
    let [back, on] = arrows;
    html! {
        <>
            { back }
            <button
                type="button"
                title="Overview (O)"
                aria-keyshortcuts="O"
                aria-haspopup="dialog"
                onclick={has_overview.callback().reform(|_| true)}
            >
                { number }
            </button>
            { on }
            if *has_overview {
                <Dialog title="Overview" on_close={has_overview.callback().reform(|()| false)}>
                    { overview(store, place) }
                </Dialog>
            }
        </>
    }
}

fn overview(store: &Store, place: &Place) -> Html {
    let pages = &place.pages;
    let link = |page: usize, slide: usize| {
        let label = match pages.lessons.get(page) {
            Some(lesson) => prose(&lesson.slides[slide - 1].summary(), &[]),
            None => say!("Exercise {}", slide),
        };
        store.own_link(
            label,
            pages.turn(page, slide, 0),
            (page, slide) == (pages.current, place.slide),
        )
    };
    html! {
        <nav class="slide-overview" aria-label="Slides">
            for page in 0..pages.count() {
                <div>
                    <h3>{ pages.title(page) }</h3>
                    <ol onclick={|_| close_dialog()}>
                        for slide in 1..=pages.slides(page) {
                            <li>{ link(page, slide) }</li>
                        }
                    </ol>
                </div>
            }
        </nav>
    }
}
