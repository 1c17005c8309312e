use super::*;
use crate::shown::learn::exercises::Level;
use crate::state::{Action, Build};
use crate::theory::Measure;

fn with_word(text: &str) -> State {
    State::default().after(Action::Type(Field::U, text.into()))
}

fn fragment(state: &State) -> String {
    write(state, MAX_TEXT).fragment
}

#[test]
fn defaults_are_left_out_and_the_empty_word_is_not() {
    assert_eq!(fragment(&State::default()), "#/word");
    assert_eq!(fragment(&with_word("")), "#/word?u=");
    for blank in ["", "#", "#/", "#/word?", "#/word?unknown=1"] {
        assert_eq!(read(blank), (State::default(), vec![]));
    }
}

#[test]
fn a_link_with_every_key_keeps_its_meaning() {
    let link = "#/word?u=a%5E2+b&case=ignore&spaces=keep&notation=off&measure=rho&at=3&letter=b&build=vector&step=2";
    let (state, damage) = read(link);
    assert!(damage.is_empty());
    assert_eq!(&**state.text(Field::U), "a^2 b");
    assert!(state.options.ignore_case && state.options.keep_spaces && state.options.literal);
    assert_eq!((state.measure, state.at, state.letter.as_deref()), (Measure::Rho, Some(3), Some("b")));
    assert_eq!((state.build, state.step), (Build::Vector, Some(2)));
    assert_eq!(fragment(&state), link);
}

#[test]
fn the_classroom_keys_keep_their_meaning() {
    let link = "#/learn?lesson=table&with=u%3DAB%26k%3D3&level=3&seed=42&present=1&hide=1";
    let (state, damage) = read(link);
    assert!(damage.is_empty() && state.view == View::Learn && state.presenting && state.veiled);
    assert_eq!((state.lesson.as_deref(), state.workings.as_deref()), (Some("table"), Some("u=AB&k=3")));
    assert_eq!((state.exercises().level, state.exercises().seed), (Level::Hard, 42));
    assert_eq!((State::default().exercises().level, State::default().exercises().seed), (Level::Easy, 1));
    assert_eq!(fragment(&state), link);
}

#[test]
fn awkward_texts_survive_and_never_end_in_punctuation() {
    for text in ["a+b", "100%", "%20", "#&=?", "é😀", "(ab)", "a.", "a*", "a ", "a-", "a\n", &"ab c".repeat(900)] {
        let link = fragment(&with_word(text));
        assert_eq!(read(&link), (with_word(text), vec![]), "{link}");
        assert!(link.ends_with(|c: char| c.is_ascii_alphanumeric()), "{link}");
    }
}

#[test]
fn damage_is_named_and_the_rest_is_kept() {
    let (state, damage) = read("#/blokcs?u=ab%C3%A&step=x&measure=rho");
    assert_eq!((&**state.text(Field::U), state.measure, state.step), ("ab", Measure::Rho, None));
    assert_eq!(
        damage,
        ["there is no view called “blokcs”", "part of u is cut off or garbled", "“x” is no value for step"]
    );
}

#[test]
fn a_cut_compressed_text_keeps_its_beginning() {
    let text: String = (0..3000).map(|n| n.to_string()).collect();
    let link = fragment(&with_word(&text));
    assert!(link.starts_with("#/word?uz="));
    let (state, damage) = read(&link[..link.len() / 2]);
    assert!(state.text(Field::U).len() > 1000 && text.starts_with(&**state.text(Field::U)));
    assert_eq!(damage, ["the compressed text of u is cut off or garbled"]);
}

#[test]
fn texts_past_the_limit_are_refused_both_ways() {
    let text = "a".repeat(MAX_TEXT + 1);
    assert_eq!(
        read(&format!("#/word?uz={}", escape::pack(&text))).1,
        ["the compressed text of u passes the limit of 4 MB"]
    );
    assert_eq!(read(&fragment(&with_word(&text[1..]))).0.text(Field::U).len(), MAX_TEXT);
    let link = write(&with_word(&text), MAX_TEXT);
    assert!(link.incomplete);
    assert_eq!(read(&link.fragment), (with_word(""), vec!["u was too long to be put in it".to_owned()]));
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
    pieces.extend(View::ALL.map(View::route).into_iter().chain(keys::KEYS.iter().map(|key| key.name)));
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let mut piece = || pieces[rng.usize(..pieces.len())];
        let pairs: String = (0..4).map(|_| format!("{}={}{}", piece(), piece(), piece()) + "&").collect();
        let (state, _) = read(&format!("#/{}?{pairs}{}={}", piece(), piece(), piece()));
        assert_eq!(read(&fragment(&state)), (state, vec![]), "{pairs}");
    }
}
