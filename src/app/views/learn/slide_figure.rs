//! A part of a view as a slide's figure: how much of it is on show, and how it is sized.

use std::rc::Rc;

use piecewise_engine::state::State;
use piecewise_engine::views::learn::course::ViewPart;
use piecewise_engine::views::word::state::Build;
use yew::prelude::*;

use super::view_part::view_part;
use crate::app::components::Fitted;
use crate::app::store::Store;

/// How much of a figure is on show.
#[derive(Clone, Copy, PartialEq)]
pub enum Progress {
    Blank,
    Step(usize),
    Whole,
}

impl Progress {
    /// The state in which the views draw that much of a part.
    pub fn state(self, own: &State, part: ViewPart, is_printed: bool) -> State {
        let mut state = own.clone();
        (state.display.on_slide, state.display.presenting) = (true, true);
        state.display.in_handout = is_printed;
        // The values of the blocks come out with their last step.
        state.display.hides_values =
            self == Self::Blank || (part == ViewPart::Blocks && self != Self::Whole);
        match (self, part) {
            (Self::Blank, ViewPart::ClassMap) => state.views.class.read = Some(0),
            (Self::Step(step), ViewPart::ClassMap) => state.views.class.read = Some(step),
            (Self::Step(step), _) => {
                state.position.step = Some(step);
                state.views.word.build = if part == ViewPart::Vectors {
                    Build::Vector
                } else {
                    Build::Table
                };
            }
            (Self::Whole, ViewPart::Blocks) => {
                state.position.step = state.position.step.or(Some(usize::MAX))
            }
            _ => {}
        }
        state
    }
}

/// Whether a figure needs the slide's height more than its width, so that the text goes beside it.
pub fn is_tall(part: ViewPart) -> bool {
    matches!(
        part,
        ViewPart::Tree | ViewPart::ClassNest | ViewPart::Automaton
    )
}

/// A drawing and the sheet fill their box by themselves, but the sheet only once it is on a screen.
pub fn sized(store: &Store, part: ViewPart, progress: Progress, is_printed: bool) -> Html {
    use ViewPart::*;
    let is_sheet = matches!(part, RTable | LTable | SumTable | Vectors);
    let is_drawing = matches!(part, Tree | ClassMap | ClassNest | Arches | Automaton);
    let has_blank_form = is_sheet
        || matches!(
            part,
            Embedding | Tree | ClassMap | Maximum | Blocks | Automaton | Decision | Monoid
        );
    let blank = (progress == Progress::Blank).then_some(if has_blank_form {
        "blank-form"
    } else {
        "unanswered"
    });
    let played = matches!(progress, Progress::Step(_)).then_some("played");
    // A figure's own sentences should not outshine the slide's.
    let largest = match part {
        Embedding => 2.2,
        Maximum | Monoid | Constraints => 1.25,
        _ => 1.6,
    };
    let figure = view_part(store, part);
    html! {
        <div
            class={classes!("lesson-figure", "slide-figure", is_drawing.then_some("drawn"), played, blank)}
        >
            if is_drawing || (is_sheet && !is_printed) {
                { figure }
            } else {
                <Fitted {largest}>{ figure }</Fitted>
            }
        </div>
    }
}

/// The blank figure under an article's open question, if the question cannot be answered without it.
pub fn needed_for_question(own: &Store, part: ViewPart) -> Option<Html> {
    use ViewPart::*;
    let mut state = Progress::Blank.state(own, part, false);
    state.display.presenting = false;
    let blank = Store {
        state: Rc::new(state),
        send: own.send.clone(),
    };
    matches!(part, RTable | LTable | SumTable | Vectors | Monoid).then(|| view_part(&blank, part))
}
