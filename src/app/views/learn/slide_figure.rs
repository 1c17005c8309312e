//! A part of a view as a slide's figure: how much of it is on show, and how it is sized.

use piecewise_engine::screen::Display;
use piecewise_engine::views::parts::ViewPart;
use piecewise_engine::views::word::state::Build;
use yew::prelude::*;

use crate::app::components::Fitted;
use crate::app::views::parts::{FigureStore, fixed_inputs, view_part};

/// How much of a figure is on show.
#[derive(Clone, Copy, PartialEq)]
pub enum Progress {
    Blank,
    Step(usize),
    Whole,
}

impl Progress {
    /// The store with which the views draw that much of a part.
    pub fn store(self, own: &FigureStore, part: ViewPart, display: Display) -> FigureStore {
        let mut state = own.screen();
        // The values of the blocks come out with their last step.
        state.common.hides_values =
            self == Self::Blank || (part == ViewPart::Blocks && self != Self::Whole);
        match (self, part) {
            (Self::Blank, ViewPart::ClassMap) => state.own.class.read = Some(0),
            (Self::Step(step), ViewPart::ClassMap) => state.own.class.read = Some(step),
            (Self::Step(step), _) => {
                state.common.position.step = Some(step);
                state.own.word.build = if part == ViewPart::Vectors {
                    Build::Vector
                } else {
                    Build::Table
                };
            }
            (Self::Whole, ViewPart::Blocks) => {
                state.common.position.step = state.common.position.step.or(Some(usize::MAX))
            }
            _ => {}
        }
        let display = Display {
            on_slide: true,
            in_embedded_lesson: own.display.in_embedded_lesson,
            ..display
        };
        own.within(state.common, display, own.send.clone())
            .with_own(state.own, own.own.send.clone())
    }
}

/// Whether a figure needs the slide's height more than its width, so that the text goes beside it.
pub fn is_tall(part: ViewPart) -> bool {
    matches!(
        part,
        ViewPart::Tree | ViewPart::ClassNest | ViewPart::SumTable
    )
}

/// A drawing and the sheet fill their box by themselves. A figure that has no blank form gives way to the slide's
/// `inputs` while it waits for the answer.
pub fn sized(store: &FigureStore, part: ViewPart, progress: Progress, inputs: &[ViewPart]) -> Html {
    use ViewPart::*;
    let is_sheet = matches!(part, RTable | LTable | SumTable | Vectors);
    let is_drawing = matches!(
        part,
        Tree | ClassMap | ClassNest | Arches | Automaton | Monoid | Decision
    );
    let has_blank_form = is_sheet
        || matches!(
            part,
            Embedding | Tree | ClassMap | Blocks | Automaton | Decision | Monoid
        );
    let blank = (progress == Progress::Blank).then_some(if has_blank_form {
        "blank-form"
    } else {
        "unanswered"
    });
    let played = matches!(progress, Progress::Step(_)).then_some("played");
    let largest = if matches!(part, Constraints | Subwords | Search) {
        1.25
    } else {
        3.0
    };
    let figure = view_part(store, part);
    html! {
        <div
            class={classes!("lesson-figure", "slide-figure", is_drawing.then_some("drawn"), played, blank)}
        >
            if blank == Some("unanswered") {
                <div class="asked-about">
                    <Fitted largest=2.2>{ fixed_inputs(store, inputs) }</Fitted>
                </div>
            }
            if is_drawing || is_sheet {
                { figure }
            } else {
                <Fitted {largest}>{ figure }</Fitted>
            }
        </div>
    }
}

/// The blank figure under an article's open question, if the question cannot be answered without it.
pub fn needed_for_question(own: &FigureStore, part: ViewPart) -> Option<Html> {
    use ViewPart::*;
    let blank = Progress::Blank.store(own, part, own.display);
    matches!(part, RTable | LTable | SumTable | Vectors | Monoid).then(|| view_part(&blank, part))
}
