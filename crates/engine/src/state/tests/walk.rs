//! Seeded random walks over the actions of all views, which test the rules of who owns what after every step.

use fastrand::Rng;
use piecewise_core::theory::Measure;
use piecewise_input::files::att::Labels;

use super::*;
use crate::screen::Common;
use crate::views::compare::state::{CompareAction, CompareState};
use crate::views::language::state::{LanguageAction, LanguageState};
use crate::views::learn::state::{Form, Handout, LearnAction, LearnState};
use crate::views::learn::work::{FigureEvent, Target};
use crate::views::list::state::{ListAction, ListState};
use crate::views::longest::state::{LongestAction, LongestState};
use crate::views::word::grid::{CellIndex, GridKind};
use crate::views::word::state::{Build, Stride, WordAction, WordState};

const WALKS: u64 = 60;
const STEPS: usize = 300;

fn pick<T: Clone>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())].clone()
}

/// What each text that is typed for this view alone has in it, so that it can be found in any link.
fn signature(view: View) -> String {
    format!("in{}", view.route())
}

fn text_for(rng: &mut Rng, view: View, field: Field) -> Text {
    let letters = pick(rng, &["", "ab", "abba", "abc", "a b&c=%", "ba^2"]);
    match field == U && view.descriptor().word == Ownership::Shared {
        true => pick(rng, &[letters, "inshared"]).into(),
        false if letters.is_empty() => letters.into(),
        false => format!("{letters}{}", signature(view)).into(),
    }
}

fn own_event(rng: &mut Rng, view: View) -> Event {
    let (n, measure) = (rng.usize(..4), pick(rng, &[Measure::H, Measure::Rho]));
    let turn = |lesson: &str| LearnAction::Turn {
        lesson: lesson.into(),
        is_first: false,
        place: None,
    };
    let figure = Target {
        start: "#/word?u=AB".into(),
        setting: None,
        item: Some((1, n)),
    };
    match view {
        View::Word => Event::own::<WordState>(pick(
            rng,
            &[
                WordAction::Choose(measure),
                WordAction::Select {
                    measure,
                    at: n,
                    letter: Some("a".into()),
                },
                WordAction::Play(Some(Build::Vector)),
                WordAction::Play(None),
                WordAction::RevealUpTo {
                    step: n,
                    has_early_h: true,
                },
                WordAction::RevealCell(GridKind::Sum, CellIndex::new(n, 1)),
                WordAction::SetStride(Stride::Grid),
                WordAction::Scroll(CellIndex::new(n, 0)),
            ],
        )),
        View::Blocks => Event::own::<BlocksState>(BlocksAction::ShowExample),
        View::Class => Event::own::<ClassState>(pick(
            rng,
            &[
                ClassAction::Move("abab".into()),
                ClassAction::ReadUpTo(n),
                ClassAction::Pick("ab".into()),
            ],
        )),
        View::Compare => Event::own::<CompareState>(CompareAction::Turn { length: n, page: 1 }),
        View::Language => Event::own::<LanguageState>(LanguageAction::Choose(measure)),
        View::Longest => Event::own::<LongestState>(LongestAction::Limit {
            letters: 2,
            h: n as u32,
        }),
        View::List => Event::own::<ListState>(pick(
            rng,
            &[
                ListAction::Turn(n as u64),
                ListAction::Narrow("h=2".parse().unwrap()),
            ],
        )),
        View::Paper => Event::own::<PaperState>(pick(
            rng,
            &[
                PaperAction::Open("3.1"),
                PaperAction::Open("3.16"),
                PaperAction::Open("4.6"),
                PaperAction::Close,
            ],
        )),
        View::Learn => Event::own::<LearnState>(pick(
            rng,
            &[
                turn("table"),
                turn("exercises"),
                LearnAction::Print(Handout {
                    form: Some(Form::Slides),
                    is_whole_course: n > 1,
                    has_answers: n > 2,
                }),
                LearnAction::Answer {
                    exercise: n,
                    blanks: vec![signature(view)],
                    is_checked: n > 1,
                },
                LearnAction::Press {
                    slide: n + 1,
                    press: 1,
                },
                LearnAction::Edit(
                    figure,
                    FigureEvent::Common(Action::Type(U, signature(view).into())),
                ),
            ],
        )),
    }
}

fn random_event(rng: &mut Rng, view: View) -> Event {
    let descriptor = view.descriptor();
    let mut options = Options::default();
    (options.ignore_case, options.literal) = (rng.bool(), rng.u8(..4) == 0);
    let action = match rng.u8(..20) {
        0..4 => return tab(pick(rng, View::ALL)),
        4..8 if !descriptor.fields.is_empty() => {
            let field = pick(rng, descriptor.fields);
            Action::Type(field, text_for(rng, view, field))
        }
        8 if !descriptor.examples.is_empty() => {
            Action::OpenExample(pick(rng, descriptor.examples).1)
        }
        9 if !descriptor.parts.is_empty() => {
            let name = descriptor.parts[rng.usize(..descriptor.parts.len())].name;
            pick(
                rng,
                &[
                    Action::Unfold(name, true),
                    Action::Unfold(name, false),
                    Action::OpenOn(Some(name.into())),
                ],
            )
        }
        10 => Action::SetOptions(options),
        11 => Action::SetOrder(Some(rng.u32(..5))),
        12 => pick(
            rng,
            &[
                Action::Step(2),
                Action::ScrollTo(3),
                Action::HideValues(true),
                Action::HideValues(false),
            ],
        ),
        13 => pick(
            rng,
            &[
                PageAction::RestoreWord,
                PageAction::Present(true),
                PageAction::Present(false),
            ],
        )
        .into(),
        14 => word::state::open(TypedWord::spelt("ABBA")).into(),
        15 => {
            let contents = [
                Content::Word("ab".into()),
                Content::List(signature(View::List).into()),
                Content::Automaton(
                    format!("0 1 {}\n1", signature(View::Language)).into(),
                    Labels::Words,
                ),
            ];
            PageAction::Import(U, pick(rng, &contents), options).into()
        }
        _ => return own_event(rng, view),
    };
    action.into()
}

/// All that a screen holds, on show or not.
fn contents(screen: &AnyScreen) -> (String, Vec<&'static str>) {
    (
        keys::write(screen, usize::MAX).query(),
        screen.common.unfolded.clone(),
    )
}

/// Calls `check` with the state before each step, the step, and the state after it.
fn walk(check: impl Fn(&State, &Event, &State)) {
    for seed in 0..WALKS {
        let (mut rng, mut state) = (Rng::with_seed(seed), State::showing(View::FIRST));
        for _ in 0..STEPS {
            let event = random_event(&mut rng, state.view);
            let next = state.after(event.clone());
            check(&state, &event, &next);
            state = next;
        }
    }
}

#[test]
fn a_link_opens_to_the_same_screen_in_a_new_tab_and_in_a_used_one() {
    walk(|before, _, state| {
        let seen = |state: &State| state.screen().own.as_seen(&state.screen().common);
        let link = fragment(state);
        for (opened, damage) in [link::read(&link), link::read_over(before, &link)] {
            assert!(damage.is_empty(), "{link}");
            assert_eq!(
                (opened.view, opened.display),
                (state.view, state.display),
                "{link}"
            );
            let (opened, shown) = (seen(&opened), seen(state));
            // This sees every field of the view's own state, whether it has a key or not.
            assert_eq!(
                format!("{:?}", &opened.own),
                format!("{:?}", &shown.own),
                "{link}"
            );
            let subject = Subject {
                is_example: false,
                set_aside: None,
                ..shown.common.subject.clone()
            };
            assert_eq!(
                opened.common,
                Common {
                    subject,
                    ..shown.common
                },
                "{link}"
            );
        }
    });
}

#[test]
fn an_action_leaves_the_other_views_as_they_were() {
    walk(|before, event, state| {
        for &view in View::ALL.iter().filter(|&&view| view != state.view) {
            assert_eq!(
                contents(state.screens.get(view)),
                contents(before.screens.get(view)),
                "{event:?}"
            );
        }
        if state.view.descriptor().word != Ownership::Shared {
            assert_eq!(
                (&state.shared.word, state.shared.k),
                (&before.shared.word, before.shared.k),
                "{event:?}"
            );
        }
    });
}

#[test]
fn a_link_has_no_text_of_another_view() {
    walk(|_, _, state| {
        let link = fragment(state);
        for &view in View::ALL.iter().filter(|&&view| view != state.view) {
            assert!(!link.contains(&signature(view)), "{link}");
        }
        let shows_it = state
            .screen()
            .common
            .get(U)
            .is_some_and(|u| u.contains("inshared"));
        assert!(shows_it || !link.contains("inshared"), "{link}");
    });
}

#[test]
fn a_tab_away_and_back_changes_nothing() {
    walk(|_, _, state| {
        let other =
            View::ALL[(state.view as usize + 1 + fragment(state).len() % 8) % View::ALL.len()];
        let back = state.after(tab(other)).after(tab(state.view));
        // Blocks decides anew whether it can use the word.
        let [was_example, is_example] =
            [state, &back].map(|state| state.screen().common.is_example);
        if state.view != View::Blocks || was_example == is_example {
            assert_eq!(fragment(&back), fragment(state), "by {other:?}");
        }
    });
}

#[test]
fn a_reload_keeps_the_work_of_every_view() {
    walk(|_, _, state| {
        let texts = Texts::default();
        let (reloaded, lost) =
            kept::read(&State::default(), &kept::write_all(state, &texts), &texts);
        assert!(lost.is_empty());
        assert_eq!(
            reloaded.screen().common.set_aside,
            state.screen().common.set_aside
        );
        for &view in View::ALL {
            let [reloaded, state] = [&reloaded, state].map(|state| state.after(tab(view)));
            assert_eq!(contents(reloaded.screen()), contents(state.screen()));
        }
    });
}
