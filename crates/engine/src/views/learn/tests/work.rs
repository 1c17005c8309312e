//! Tests of who owns what in a lesson, and of the work that survives going elsewhere.

use crate::screen::{Action, Screen, T, U, ViewState, keys};
use crate::views::figure_states::FigureAction;
use crate::views::learn::slides::Setting;
use crate::views::learn::state::{LearnAction, LearnState};
use crate::views::learn::work::{FigureEvent, Target};
use crate::views::word::state::{Build, WordAction};

fn target(owner: Option<usize>, item: Option<(usize, usize)>) -> Target {
    let setting = owner.map(|slide| Setting {
        keys: "#/word?t=AB".into(),
        slide,
    });
    Target {
        start: "#/word?u=ABBA".into(),
        setting,
        item,
    }
}

fn typed(owner: Option<usize>, field: crate::screen::Field, text: &str) -> LearnAction {
    LearnAction::Edit(
        target(owner, None),
        FigureEvent::Common(Action::Type(field, text.into())),
    )
}

fn turn(lesson: &str) -> LearnAction {
    LearnAction::Turn {
        lesson: lesson.into(),
        is_first: lesson == "first",
        place: None,
    }
}

/// The screen after some actions, and after a trip through its keys.
fn after(start: &str, actions: &[LearnAction]) -> Screen<LearnState> {
    let screen = actions
        .iter()
        .fold(Screen::<LearnState>::read(start).0, |screen, action| {
            screen.after_own(action.clone())
        });
    assert_eq!(
        Screen::read(&keys::write(&screen, keys::MAX_TEXT).query()),
        (screen.clone(), vec![])
    );
    screen
}

fn words(screen: &Screen<LearnState>, owner: Option<usize>) -> [String; 2] {
    let figures = screen.own.work.screen(&target(owner, None)).0;
    [U, T].map(|field| figures.common.text(field).to_string())
}

#[test]
fn the_edits_of_slides_survive_a_link_and_are_restored_one_at_a_time() {
    let restore = LearnAction::Restore(target(Some(3), None));
    let actions = [
        typed(None, U, "X Y:"),
        typed(Some(3), T, "X"),
        typed(Some(5), T, "Y"),
        restore,
    ];
    let screen = after("lesson=table&slide=3&press=1", &actions);
    assert_eq!(
        [None, Some(3), Some(5)].map(|owner| words(&screen, owner)),
        [["X Y:", ""], ["X Y:", "AB"], ["X Y:", "Y"]]
    );
}

#[test]
fn a_player_belongs_to_its_figure_and_closes_for_another_word() {
    let [first, second] = [0, 1].map(|index| target(None, Some((1, index))));
    let play = LearnAction::Edit(
        first.clone(),
        FigureEvent::Own(FigureAction::Word(WordAction::Play(Some(Build::Table)))),
    );
    let steps = |actions: &[LearnAction]| {
        let work = after("", actions).own.work;
        [&first, &second].map(|figure| {
            work.figure(figure, &work.screen(figure).0)
                .common
                .position
                .step
        })
    };
    assert_eq!(steps(std::slice::from_ref(&play)), [Some(0), None]);
    assert_eq!(steps(&[play, typed(None, U, "AB")]), [None, None]);
}

#[test]
fn a_lesson_is_found_as_it_was_left() {
    let away = [typed(None, U, "XY"), turn("table")];
    assert_eq!(words(&after("", &away), None)[0], "ABBA");
    assert_eq!(
        words(&after("", &[&away[..], &[turn("first")]].concat()), None)[0],
        "XY"
    );
}

#[test]
fn answers_and_their_marks_outlive_a_lesson_and_a_link_to_one() {
    let blanks = vec!["a,b c".to_owned(), String::new()];
    let answer = LearnAction::Answer {
        exercise: 2,
        blanks: blanks.clone(),
        is_checked: true,
    };
    let mut screen = after("lesson=exercises&level=2&seed=7", &[answer, turn("table")]);
    assert_eq!(screen.own.work.answers(2), (vec![], false));
    screen.own.clear(&mut screen.common);
    let back = screen.after_own(turn("exercises")).own;
    assert_eq!(
        (back.work.answers(2), back.exercises().seed),
        ((blanks, true), 7)
    );
}

#[test]
fn back_keeps_later_answers_and_a_link_brings_its_own() {
    let blanks = vec!["AB".to_owned()];
    let answer = LearnAction::Answer {
        exercise: 1,
        blanks: blanks.clone(),
        is_checked: false,
    };
    let mut screen = after("lesson=exercises", &[answer]);
    screen.own.clear(&mut screen.common);
    keys::read(&mut screen, "lesson=exercises");
    assert!(screen.own.work.answers(1).0.is_empty());
    screen.own.resume(&screen.common);
    assert_eq!(screen.own.work.answers(1).0, blanks);
}

#[test]
fn an_article_goes_on_from_its_last_answer() {
    assert_eq!(
        after("lesson=table&step=2", &[turn("blocks")])
            .common
            .position
            .step,
        None
    );
    assert_eq!(
        after("lesson=table&step=2", &[turn("blocks"), turn("table")])
            .common
            .position
            .step,
        Some(2)
    );
}
