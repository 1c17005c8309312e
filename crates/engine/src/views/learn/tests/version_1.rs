//! A file of version 1 must say what it said, on the same slides.

use super::*;
use crate::screen::keys;
use crate::views::learn::prose::{Node, Tag};
use crate::views::learn::work::Figures;
use crate::views::parts::ViewPart;

/// Each release's file, and how many slides each of its lessons had in the last release that read version 1.
const RELEASED: [(&str, &[usize]); 3] = [
    (
        include_str!("../../../../../../tests/lessons/be46c27.txt"),
        &[3, 3, 4, 3, 4, 3, 3, 3],
    ),
    (
        include_str!("../../../../../../tests/lessons/8933c6a.txt"),
        &[3, 3, 5, 3, 5, 3, 4, 5, 5],
    ),
    (
        include_str!("../../../../../../tests/lessons/836d71f.txt"),
        &[3, 6, 5, 4, 5, 4, 4, 3, 7],
    ),
];

/// What a lesson shows, without white space, and with a bullet for each fact.
fn said(lessons: &[Lesson]) -> String {
    let text = |item: &LessonItem| {
        Some(item.prose()?.plain("•") + if item.is_question() { "•" } else { "" })
    };
    let items = lessons
        .iter()
        .flat_map(|lesson| &lesson.slides)
        .flat_map(|slide| &slide.items);
    items
        .filter_map(text)
        .collect::<String>()
        .split_whitespace()
        .collect()
}

#[test]
fn the_released_files_say_what_they_said_on_as_many_slides() {
    for (text, counts) in RELEASED {
        let lessons = read(text);
        assert_eq!(mistakes(&lessons), []);
        let prose = text.lines().map(|line| line.trim_start_matches("@predict"));
        let prose: String = prose
            .filter(|line| !line.starts_with(['%', '#', '@']))
            .collect();
        // Formulas are every other piece between dollars, and a fact is every other piece between braces.
        let (prose, mut expected) = (
            prose
                .split(['{', '}'])
                .step_by(2)
                .collect::<Vec<_>>()
                .join("•"),
            String::new(),
        );
        let (mut scripts, mut is_code) = (0, false);
        for (index, piece) in prose.split('$').enumerate() {
            let mut last = ' ';
            for c in piece.chars() {
                let opens = index % 2 == 1 && c == '[' && "_^".contains(last);
                let closes = c == ']' && scripts > 0;
                scripts += usize::from(opens);
                scripts -= usize::from(closes);
                is_code ^= c == '`';
                let is_sign = c == '*' || (index % 2 == 1 && "_^".contains(c));
                let is_markup = opens || closes || c == '`' || (is_sign && !is_code);
                expected.extend((!is_markup && !c.is_whitespace()).then_some(c));
                last = c;
            }
        }
        assert_eq!(said(&lessons), expected);
        let found: Vec<usize> = lessons.iter().map(|lesson| lesson.slides.len()).collect();
        assert_eq!(found, counts);
    }
}

#[test]
fn links_to_our_lessons_lead_to_the_same_slides() {
    let [ours, released] = [
        include_str!("../../../../../../static/lessons.txt"),
        RELEASED[2].0,
    ]
    .map(read);
    let outline = |lesson: &Lesson| {
        let words =
            |link: &str| keys::write(&Figures::read(link.split_once('?').unwrap().1).0, 99).query();
        let slides = lesson.slides.iter().map(|slide| {
            (
                slide.title.as_ref().map(|title| title.plain("")),
                slide.inputs.clone(),
                slide.setting.as_ref().map(|setting| words(&setting.keys)),
            )
        });
        (
            lesson.id.clone(),
            words(&lesson.start),
            shape(lesson),
            slides.collect::<Vec<_>>(),
        )
    };
    assert_eq!(mistakes(&ours), []);
    assert_eq!(
        ours.iter().map(outline).collect::<Vec<_>>(),
        released.iter().map(outline).collect::<Vec<_>>()
    );
    for Lesson { slides, .. } in ours {
        assert!(slides.iter().any(|slide| slide.has_question()));
        assert!(
            slides
                .iter()
                .all(|slide| !slide.inputs.is_empty() && !slide.is_continued)
        );
    }
}

#[test]
fn what_is_markup_only_in_version_2_stays_text() {
    for (old, shown) in [
        ("- first\n- second", "- first - second"),
        ("1. one\n---\n> two", "1. one --- > two"),
        (
            r"a_b_ [c](d) <e> &amp; \f ~~g~~ }",
            r"a_b_ [c](d) <e> &amp; \f ~~g~~ }",
        ),
        ("**vital** x*-y-*z * a *", "vital x-y-z  a"),
        (
            r"$a*b*$ $\rho 5%$$x_[i+1]^2 min y$",
            "ab \\rho\u{a0}5%\u{2060}x2i+1\u{a0}min y",
        ),
    ] {
        let lessons = read(&format!("# a: A\n{old}"));
        assert_eq!(mistakes(&lessons), [], "{old}");
        assert_eq!(
            said(&lessons),
            shown.split_whitespace().collect::<String>(),
            "{old}"
        );
    }
    let nodes = read("# a: A\nx*-y-*z")[0].slides[0].items[0]
        .prose()
        .unwrap()
        .nodes
        .clone();
    assert!(nodes.contains(&Node::Element(
        Tag::Emphasis,
        vec![Node::Text("-y-".into())]
    )));
}

#[test]
fn a_mistake_is_named_with_its_line_in_the_old_file() {
    for (text, line, cause) in [
        ("# a: A\n\n# a: B", 3, "taken"),
        ("# exercises: A", 1, "taken"),
        ("# a: A\n@show cake", 2, "cake"),
        ("# a: A\n@play tree", 2, "no steps"),
        ("# a: A\n@shout", 2, "@shout"),
        ("# a: A\n@predict Why?", 2, "its answer"),
        ("% note\r\n# a: A\r\n\r\nIt\r\nis\r\n{big}.", 6, "big"),
        ("# a: A\n{h of a^}", 2, "a^"),
    ] {
        let lessons = read(text);
        assert!(
            matches!(mistakes(&lessons)[..], [found] if found.0 == line && found.1.contains(cause)),
            "{text}: {:?}",
            mistakes(&lessons)
        );
    }
}

#[test]
fn a_question_stays_with_the_figure_that_answers_it() {
    let [medium, long] = [300, 1900].map(|length| "x".repeat(length) + "\n\n");
    for (lesson, expected) in [
        ("", ""),
        ("One\n@show u\n@predict ? {h}\n@show maximum", "tiqf"),
        (
            "@show r-table\nOne\n@show l-table\nTwo\n@predict ? {h}\n@show sum-table",
            "f tf tqf",
        ),
        ("@predict ? {h}\n@predict ? {rho}", "q q"),
        (
            &format!(
                "{medium}@predict {medium_question} {{h}}\n\nSo\n@show tree",
                medium_question = "y".repeat(200)
            ),
            "t qtf",
        ),
        (&format!("@show u\n{long}{long}@show tree"), "it t f"),
        (
            "@slide B\n@show tree\n@predict ? {h}\n@slide C\n@slide D\nOne",
            "fq  t",
        ),
        (
            "@slide B\n@show u\n@show tree\n@show verdict\n@slide C\n@show u\n@show k",
            "if f i",
        ),
    ] {
        assert_eq!(
            shape(&read(&format!("# a: A\n{lesson}"))[0]),
            expected,
            "{lesson}"
        );
    }
}

#[test]
fn a_slide_takes_over_fields_and_a_continued_one_its_words() {
    let text = "# a: A\n@slide B\n@slide C\n@show u\n@slide D\n@set k=3\n@show k\n@show tree\n@show verdict";
    let slides = read(text).remove(0).slides;
    let inputs: Vec<_> = slides.iter().map(|slide| slide.inputs.clone()).collect();
    assert_eq!(
        inputs,
        [
            [ViewPart::U],
            [ViewPart::U],
            [ViewPart::Order],
            [ViewPart::Order]
        ]
    );
    let owners: Vec<_> = slides
        .iter()
        .map(|slide| Some(slide.setting.as_ref()?.slide))
        .collect();
    assert_eq!(owners, [None, None, Some(3), Some(3)]);
}
