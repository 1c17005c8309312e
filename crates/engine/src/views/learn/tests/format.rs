//! Tests of version 2, mostly on what people write.

use fastrand::Rng;
use piecewise_input::testing::{fuzz_rounds, random_text};

use super::*;
use crate::screen::{Field, U, V};
use crate::state::link;
use crate::views::language::state::EXPRESSION;
use crate::views::learn::course::{LONGEST_TEXT, MOST_SLIDES_IN_A_LESSON};
use crate::views::learn::exercises::{KIND_NAMES, MarkingQuery};
use crate::views::learn::prose::{Node, Tag};
use crate::views::learn::templates::{self, EXAMPLE};
use crate::views::learn::words::slide_of;
use crate::views::learn::work::{Target, Work};
use crate::views::parts::ViewPart;

fn sound(text: &str) -> Lesson {
    let mut lessons = read_as(text, false).unwrap();
    assert_eq!(mistakes(&lessons), [], "{text}");
    lessons.remove(0)
}

/// The nodes as tags around their text.
fn tagged(nodes: &[Node]) -> String {
    let node = |node: &Node| match node {
        Node::Text(text) => text.clone(),
        Node::Fact(index) => format!("#{index}"),
        Node::Element(Tag::Variable | Tag::Math, children) => tagged(children),
        Node::Element(tag, children) => format!("{tag:?}[{}]", tagged(children)),
    };
    nodes.iter().map(node).collect()
}

fn text_of(lesson: &Lesson, slide: usize, field: Field) -> String {
    let target = Target {
        start: lesson.start.clone(),
        setting: lesson.slides[slide].setting.clone(),
        item: None,
    };
    Work::default()
        .screen(&target)
        .0
        .common
        .text(field)
        .to_string()
}

#[test]
fn markdown_and_latex_say_what_was_meant() {
    for (source, shown) in [
        ("$a*b*$ and $A^*$ too", "a*b* and ASuperscript[∗] too"),
        (
            r"$u ∼_{k} v$, $u\sim_k v$",
            "u ∼Subscript[k] v, u ∼Subscript[k] v",
        ),
        (r"$\rho(u) \le h(u)-1$", "ρ(u) ≤ h(u) − 1"),
        ("$\\left⟨a\u{a0}\\right⟩$", "⟨a⟩"),
        (r"$A = \{a, b\}$", "A = {a, b}"),
        (
            r"$\delta = {{delta}}$, $\sim_{{{k}}}$ and {{ h }}",
            "δ = #0, ∼Subscript[#1] and #2",
        ),
        (
            r"$u \not\sim v \in \mathbb{N}, -\min x$",
            "u ≁ v ∈ ℕ, −min x",
        ),
        (
            r"$\frac{h^2}{4}$",
            "Shape(Fraction)[Shape(Plain)[hSuperscript[2]]Shape(Plain)[4]]",
        ),
        (
            "- first\n- **vital**",
            "List(None)[Item[first]Item[Strong[vital]]]",
        ),
        (
            r"`{{h}}` costs \$5 <b>now</b>",
            "Code[{{h}}] costs $5 <b>now</b>",
        ),
        ("```\n@show u\n## no\n```", "Preformatted[@show u\n## no\n]"),
        (
            "[ok](https://a.org@b.org/c)",
            r#"Link("https://a.org@b.org/c", "b.org")[ok]"#,
        ),
    ] {
        let lesson = sound(&format!("# A\n@show none\n{source}"));
        assert_eq!(
            tagged(&lesson.slides[0].items[0].prose().unwrap().nodes),
            shown
        );
    }
}

#[test]
fn a_mistake_has_its_line_and_its_cause_and_spoils_only_its_slide() {
    for (source, line, cause) in [
        ("One\ntwo\n{{hh}}", 3, "no fact “hh”"),
        ("It is {h}.", 1, "two braces"),
        ("It is {{h.", 1, "not closed"),
        ("{{h|a|b}}", 1, "yes or no"),
        ("\n$A^*", 2, "starts no formula"),
        (r"$\foo$", 1, r"“\foo”"),
        (r"$\def\a{\a}\a$", 1, "cannot define"),
        ("$5% x$", 1, "hide the rest"),
        (r"$\char é$", 1, "cannot be read"),
        (r"$\color{#aéaaa} x$", 1, "cannot be read"),
        (r"$\begin{alignat}{é} x \end{alignat}$", 1, "cannot be read"),
        (r"so \rho is small", 1, "between"),
        ("[x](javascript:alert(1))", 1, "must start with"),
        ("![x](https://a.org/x.png)", 1, "loads nothing"),
        (&">".repeat(99), 1, "levels"),
        (
            &format!("${}x{}$", "{ ".repeat(99), "}".repeat(99)),
            1,
            "levels",
        ),
        ("@set q = 1", 1, "no key “q”"),
        ("@set k = two", 1, "no value for k"),
        ("@set u=AB&k=3", 1, "one key a line"),
        ("@set u = a^", 1, "u cannot be read"),
        ("@set l = (a", 1, "l cannot be read"),
        ("@view cake", 1, "no view"),
        ("@predict Why {{h}}?", 1, "ends with its answer"),
        ("@exercise essay", 1, "no exercise"),
        (
            "@exercise distinguisher\n@set u = AB\n@set v = AB",
            1,
            "equal",
        ),
        ("@exercise reduction", 1, "two letters"),
        ("@set u = A^99\n@exercise column", 2, "at most 40"),
        ("@say Hello = Salut", 1, "none of the words"),
        ("@language French", 1, "a code"),
        ("#/compare?show=sides", 1, "no figure"),
    ] {
        let lessons = read_as(
            &format!("# A\n@set k = 2\n## B\n{source}\n## C\nFine {{{{h}}}}."),
            false,
        )
        .unwrap();
        let found = mistakes(&lessons);
        assert!(
            matches!(found[..], [only] if only.0 == line + 3 && only.1.contains(cause)),
            "{source}: {found:?}"
        );
        let last = lessons[0].slides.last().unwrap();
        assert!(
            last.mistakes.is_empty() && last.items.last().unwrap().prose().is_some(),
            "{source}"
        );
    }
}

#[test]
fn a_slide_has_the_words_that_were_meant() {
    for line in [
        "@set u = AAB",
        "@set U=AAB",
        "@set https://example.org/p/#/word?u=AAB",
        "#/blocks?u=AAB",
    ] {
        assert_eq!(text_of(&sound(&format!("# A\n## B\n{line}")), 0, U), "AAB");
    }
    assert_eq!(
        text_of(&sound("# A\n## B\n@set l=a*+b* & c"), 0, EXPRESSION),
        "a*+b* & c"
    );
    let carried = sound("# A\n## B\n@set u = X\n## C\n@set v = Y\n---\nMore\n## D\n#/compare?v=Z");
    assert_eq!(
        [1, 2, 3].map(|slide| text_of(&carried, slide, U)),
        ["X", "X", U.default]
    );
    let own = sound("# A\n@set u = W\n## B\n@set u = X\n---\nMore\n## C\n@set v = Y");
    assert_eq!(
        [1, 2].map(|slide| [U, V].map(|field| text_of(&own, slide, field))),
        [["X", V.default], ["W", "Y"]]
    );
}

#[test]
fn headings_and_rules_make_slides_with_the_fields_of_their_view() {
    let lesson = sound(
        "# A\n\n## B\n@view compare\n@show tree\n\n---\n\n## C\nOne\n---\n@exercise column\n@show r-table",
    );
    assert_eq!(shape(&lesson), "f t e f");
    assert_eq!(
        lesson.slides[0].inputs,
        [ViewPart::U, ViewPart::V, ViewPart::Order]
    );
    assert_eq!(shape(&sound(EXAMPLE)), "tqf tf e");
    let lessons = read_as("@language fr\n@say Yes = Oui\n# Été 1\n# Été 1\nx", false).unwrap();
    assert_eq!(
        [
            &lessons[0].id,
            &lessons[1].id,
            &lessons[1].phrases.say("Yes")
        ],
        ["été-1", "été-1.2", "Oui"]
    );
}

#[test]
fn each_kind_of_exercise_is_posed_and_marked_on_the_teachers_letters() {
    let answers: [[&[&str]; 2]; 5] = [
        [&["YX"], &["xy"]],
        [&["2", "3"], &["3", "3"]],
        [&["4"], &["9"]],
        [
            &["Remove a pair of isolated letters", "1"],
            &["Apply the formula", ""],
        ],
        [&["yxyxx"], &["xxxxx"]],
    ];
    for (kind, [right, wrong]) in KIND_NAMES.iter().zip(answers) {
        let lesson = sound(&format!(
            "# A\n@set u = xyxy^2\n@set v = xxyyy\n@exercise {kind}"
        ));
        let [LessonItem::Exercise(exercise)] = &lesson.slides[0].items[..] else {
            panic!("{kind}")
        };
        let marks = [right, wrong].map(|answers| {
            let query = MarkingQuery {
                task: exercise.task.clone(),
                answers: answers.iter().map(|&text| text.into()).collect(),
            };
            Engine::unbounded()
                .answer(&Inputs::default(), &query)
                .unwrap()
        });
        assert!(marks[0].is_ok() && marks[1].is_err(), "{kind}: {marks:?}");
    }
}

#[test]
fn any_screen_and_all_that_the_editor_inserts_can_be_read() {
    for (fragment, figure) in [
        ("#/word?u=a%3Db+&measure=rho&at=2", Some(ViewPart::Vectors)),
        (
            "#/class?u=10+11&u-as=items&show=members",
            Some(ViewPart::ClassMap),
        ),
        (
            "#/compare?u=ab&show=subwords&hide=1",
            Some(ViewPart::Subwords),
        ),
        ("#/language?automaton=0+1+a%0A1", Some(ViewPart::Decision)),
        ("#/longest?h=4", Some(ViewPart::Search)),
        ("#/list", None),
    ] {
        let state = link::read(fragment).0;
        let lesson = sound(&format!(
            "# A\n@set u = X\n{}",
            slide_of(state.view, state.screen(), "https://a.org/#/list")
        ));
        assert_eq!(lesson.slides[0].items.last().unwrap().figure(), figure);
        for &field in state
            .view
            .descriptor()
            .fields
            .iter()
            .filter(|_| figure.is_some())
        {
            assert_eq!(
                text_of(&lesson, 0, field),
                **state.screen().common.text(field)
            );
        }
    }
    for text in templates::insertions()
        .into_iter()
        .flat_map(|group| group.1)
    {
        sound(&format!("# A\n@set u = ABBBAB\n{text}"));
    }
}

#[test]
fn a_text_past_a_limit_is_refused() {
    let slides = |count: usize| format!("# A\n{}", "## B\n".repeat(count));
    assert!(read_as(&slides(MOST_SLIDES_IN_A_LESSON), false).is_ok());
    for text in [
        slides(3000),
        slides(100).repeat(11),
        "@show tree\n".repeat(3000),
        "x".repeat(LONGEST_TEXT + 1),
    ] {
        assert!(
            matches!(read_as(&text, false), Err(Failure::Refused(message)) if message.contains("limit"))
        );
    }
}

#[test]
fn fuzzed_lessons_are_read_without_a_panic() {
    let pieces = concat!(
        r"$ $ $$ \n \n\n # ## a: --- * ` { } {{ }} {{h}} _ ^ [ ] ( ) \\ & é 1 , \frac \sqrt \not \left \right \text ",
        r"\hat \mathbb \begin{cases} \end{cases} \begin{array} \char \color \hspace \operatorname ",
        "@set @slide @start @predict @exercise column u= @show tree #/word? > - | 😀"
    );
    let pieces = pieces
        .split(' ')
        .map(|piece| piece.replace(r"\n\n", "\n\n"))
        .map(|piece| if piece == r"\n" { "\n".into() } else { piece });
    let pieces: Vec<String> = pieces
        .chain([" ", "x", "\u{a0}", r"\kern1em"].map(String::from))
        .collect();
    let pieces: Vec<&str> = pieces.iter().map(String::as_str).collect();
    let mut rng = Rng::with_seed(1);
    for round in 0..fuzz_rounds(20_000) {
        let text = random_text(&mut rng, &pieces, 14, round).1;
        for (text, is_of_site) in [
            (format!("${text}$"), false),
            (format!("# a: A\n{text}"), true),
            (text, false),
        ] {
            let lessons = read_as(&text, is_of_site).unwrap_or_default();
            assert!(
                lessons.iter().all(|lesson| !lesson.slides.is_empty()),
                "{text}"
            );
            assert!(
                mistakes(&lessons)
                    .iter()
                    .all(|mistake| (1..=text.lines().count() + 1).contains(&mistake.0)),
                "{text}"
            );
        }
    }
}
