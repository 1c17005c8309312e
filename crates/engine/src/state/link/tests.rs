//! Tests of writing states as links and reading them back.

use piecewise_core::theory::Measure;

use super::*;
use crate::screen::{Action, PageAction, U, V};
use crate::views::learn::exercises::Level;
use crate::views::learn::state::LearnState;
use crate::views::word::state::Build;

/// Every key of the first release, away from its default.
const RELEASED: &str = "#/list?u=a&v=b&t=c&w=d&must=e&never=f&words=g&k=3&case=ignore&spaces=keep\
    &notation=off&measure=rho&at=1&letter=a&build=vector&length=2&letters=4&h=5&column=2\
    &header=no&sort=rho&order=down&lesson=table&with=k&level=2&seed=7&step=1&from=2&page=3\
    &embed=1&present=1&hide=1";

#[test]
fn every_released_key_reaches_the_view_that_has_it() {
    let (state, damage) = read(RELEASED);
    assert!(damage.is_empty());
    let options = "case=ignore&spaces=keep&notation=off";
    let list = "column=2&header=no&sort=rho&order=down&step=1&from=2&page=3";
    for (view, keys) in [
        (
            View::List,
            format!("words=g&k=3&{options}&{list}&embed=1&present=1"),
        ),
        (
            View::Word,
            format!(
                "u=a&{options}&measure=rho&at=1&letter=a&build=vector&embed=1&present=1&hide=1"
            ),
        ),
        (
            View::Compare,
            format!("u=a&v=b&t=c&w=d&k=3&{options}&length=2&embed=1&present=1&hide=1"),
        ),
        (
            View::Class,
            format!("u=a&must=e&never=f&k=3&{options}&embed=1&present=1"),
        ),
        (View::Longest, "letters=4&h=5&embed=1&present=1".into()),
        (
            View::Learn,
            "lesson=table&level=2&seed=7&with=k&embed=1&present=1".into(),
        ),
    ] {
        let there = state.after(PageAction::Show(view.descriptor()));
        assert_eq!(fragment(&there), format!("#/{}?{keys}", view.route()));
    }
}

fn word(state: &State) -> &Screen<WordState> {
    state.screen_of()
}

fn with_word(text: &str) -> State {
    State::showing(View::Word).after(Action::Type(U, text.into()))
}

fn fragment(state: &State) -> String {
    write(state, MAX_TEXT).fragment
}

#[test]
fn defaults_are_left_out_and_the_empty_word_is_not() {
    assert_eq!(fragment(&State::default()), "#/word");
    assert_eq!(fragment(&with_word("")), "#/word?u=");
    for blank in ["", "#", "#/", "#/word?", "#/word?unknown=1"] {
        assert_eq!(read(blank), (State::showing(View::Word), vec![]));
    }
}

#[test]
fn a_link_with_every_key_keeps_its_meaning() {
    let link = "#/word?u=a%5E2+b&case=ignore&spaces=keep&notation=off&measure=rho&at=3&letter=b&build=vector&step=2";
    let (state, damage) = read(link);
    assert!(damage.is_empty());
    assert_eq!(&**state.screen().common.text(U), "a^2 b");
    assert!(
        word(&state).common.options.ignore_case
            && word(&state).common.options.keep_spaces
            && word(&state).common.options.literal
    );
    assert_eq!(
        (
            word(&state).own.measure,
            word(&state).own.at,
            word(&state).own.letter.as_deref()
        ),
        (Measure::Rho, Some(3), Some("b"))
    );
    assert_eq!(
        (word(&state).own.build, word(&state).common.position.step),
        (Build::Vector, Some(2))
    );
    assert_eq!(fragment(&state), link);
}

#[test]
fn the_classroom_keys_keep_their_meaning() {
    let link = "#/learn?lesson=table&level=3&seed=42&with=u%3DAB%26k%3D3&present=1";
    let (state, damage) = read(&format!("{link}&hide=1"));
    assert!(
        damage.is_empty()
            && state.view == View::Learn
            && state.display.presenting
            && word(&state).common.hides_values
    );
    assert_eq!(
        (
            state.screen_of::<LearnState>().own.lesson.as_deref(),
            state.screen_of::<LearnState>().own.work.pairs()
        ),
        (Some("table"), vec![("with", "u=AB&k=3".to_owned())])
    );
    assert_eq!(
        (
            state.screen_of::<LearnState>().own.exercises().level,
            state.screen_of::<LearnState>().own.exercises().seed
        ),
        (Level::Hard, 42)
    );
    assert_eq!(
        (
            State::default()
                .screen_of::<LearnState>()
                .own
                .exercises()
                .level,
            State::default()
                .screen_of::<LearnState>()
                .own
                .exercises()
                .seed
        ),
        (Level::Easy, 1)
    );
    assert_eq!(fragment(&state), link);
}

#[test]
fn awkward_texts_survive_and_never_end_in_punctuation() {
    for text in [
        "a+b",
        "100%",
        "%20",
        "#&=?",
        "é😀",
        "(ab)",
        "a.",
        "a*",
        "a ",
        "a-",
        "a\n",
        &"ab c".repeat(900),
    ] {
        let link = fragment(&with_word(text));
        assert_eq!(read(&link), (with_word(text), vec![]), "{link}");
        assert!(
            link.ends_with(|c: char| c.is_ascii_alphanumeric()),
            "{link}"
        );
    }
}

#[test]
fn damage_is_named_and_the_rest_is_kept() {
    let (state, damage) = read("#/blokcs?u=ab%C3%A&step=x&measure=rho");
    assert_eq!(
        (
            &**state.screen().common.text(U),
            word(&state).own.measure,
            word(&state).common.position.step
        ),
        ("ab", Measure::Rho, None)
    );
    assert_eq!(
        damage,
        [
            "there is no view called “blokcs”",
            "part of u is cut off or garbled",
            "“x” is no value for step"
        ]
    );
}

#[test]
fn a_cut_compressed_text_keeps_its_beginning() {
    let text: String = (0..3000).map(|n| n.to_string()).collect();
    let link = fragment(&with_word(&text));
    assert!(link.starts_with("#/word?uz="));
    let (state, damage) = read(&link[..link.len() / 2]);
    assert!(
        state.screen().common.text(U).len() > 1000
            && text.starts_with(&**state.screen().common.text(U))
    );
    assert_eq!(damage, ["the compressed text of u is cut off or garbled"]);
}

#[test]
fn texts_past_the_limit_are_refused_both_ways() {
    let text = "a".repeat(MAX_TEXT + 1);
    assert_eq!(
        read(&format!("#/word?uz={}", crate::screen::escape::pack(&text))).1,
        ["the compressed text of u passes the limit of 4 MB"]
    );
    assert_eq!(
        read(&fragment(&with_word(&text[1..])))
            .0
            .screen()
            .common
            .text(U)
            .len(),
        MAX_TEXT
    );
    let link = write(&with_word(&text), MAX_TEXT);
    assert!(link.incomplete);
    assert_eq!(
        read(&link.fragment),
        (
            with_word(""),
            vec!["u was too long to be put in it".to_owned()]
        )
    );
}

#[test]
fn any_fragment_is_read_and_then_survives_a_round_trip() {
    let mut pieces = vec![
        "#/",
        "?",
        "&",
        "=",
        "%",
        "%C3",
        "%A9",
        "+",
        "é",
        "u",
        "uz",
        "v",
        "words",
        "S0wCAA",
        "-1",
        "0",
        "7",
        "99999999999999999999",
        "rho",
        "off",
    ];
    pieces.extend(View::ALL.iter().map(|view| view.route()));
    pieces.extend(
        RELEASED
            .split(['?', '&'])
            .filter_map(|pair| Some(pair.split_once('=')?.0)),
    );
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let mut piece = || pieces[rng.usize(..pieces.len())];
        let pairs: String = (0..4)
            .map(|_| format!("{}={}{}", piece(), piece(), piece()) + "&")
            .collect();
        let (state, _) = read(&format!("#/{}?{pairs}{}={}", piece(), piece(), piece()));
        let (again, damage) = read(&fragment(&state));
        assert_eq!(
            (fragment(&again), damage),
            (fragment(&state), vec![]),
            "{pairs}"
        );
    }
}

#[test]
fn readings_travel_with_their_text() {
    let link = "#/compare?u=10+11&u-as=label+items&v=10&split=items";
    assert_eq!(fragment(&read(link).0), link);
    let (state, _) = read("#/compare?u-as=items&u=10+11&v=10");
    assert_eq!(
        state.screen().common.input(V).readings().to_string(),
        "items"
    );
    assert_eq!(
        fragment(&state.after(Action::Type(U, "ab".into()))),
        "#/compare?u=ab&v=10"
    );
    assert_eq!(read("#/word?u-as=soup").1, ["“soup” is no value for u-as"]);
}
