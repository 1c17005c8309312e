//! Tests of posing and marking exercises, and that seeds keep their sets.

use super::*;
use crate::testing::text_subwords;
use piecewise_core::internal::families::all_words;
use piecewise_core::theory;

const LEVELS: [Level; 3] = [Level::Easy, Level::Medium, Level::Hard];

fn sets(count: u64) -> impl Iterator<Item = ExerciseSet> {
    LEVELS.into_iter().flat_map(move |level| {
        (0..count)
            .chain([u64::MAX])
            .map(move |seed| ExerciseSet { level, seed })
    })
}

fn text(value: &Value) -> String {
    match value {
        Value::Plain(text) | Value::Number(text) | Value::Word(text) => text.clone(),
        Value::Block(_, length, _) => length.to_string(),
        Value::Letters(_) | Value::Box => String::new(),
    }
}

/// What the question gives, without its wording.
fn givens(task: &dyn Task) -> Vec<String> {
    let Exercise {
        question, figure, ..
    } = task.pose();
    if question.values.is_empty() {
        &figure[1].1
    } else {
        &question.values
    }
    .iter()
    .filter(|value| !matches!(value, Value::Letters(_)))
    .map(text)
    .collect()
}

#[test]
fn a_level_and_a_seed_always_give_the_same_set() {
    let line = |set: ExerciseSet| {
        let tasks = (0..5).map(|index| givens(&*set.task(index)).join(" "));
        format!(
            "{:?} {}: {}\n",
            set.level,
            set.seed,
            tasks.collect::<Vec<_>>().join("; ")
        )
    };
    assert_eq!(
        sets(8).map(line).collect::<String>(),
        include_str!("pinned.txt")
    );
}

#[test]
fn the_key_is_right_and_nonsense_gets_a_reason() {
    for (set, index) in sets(60).flat_map(|set| (0..KINDS.len()).map(move |index| (set, index))) {
        let task = set.task(index);
        let mut said = vec![task.mark(&task.solve()).unwrap(), task.pose().question];
        for nonsense in [
            "",
            " ",
            "Z",
            "-1",
            "99999999999999999999",
            "A^",
            "A^999999999999",
            "ε",
            "é{}$",
        ] {
            said.push(
                task.mark(&vec![nonsense.into(); task.pose().blanks.len()])
                    .unwrap_err(),
            );
        }
        assert!(
            said.iter()
                .all(|sentence| sentence.template.matches("{}").count() == sentence.values.len())
        );
    }
}

#[test]
fn exactly_the_short_distinguishers_are_accepted() {
    for task in sets(15).map(|set| set.task(0)) {
        let given = givens(&*task);
        let [u, v] = [0, 1].map(|side| text_subwords(&given[side], given[2].parse().unwrap()));
        for tried in all_words(3, 4).iter().map(|word| capitals(word)) {
            assert_eq!(
                task.mark(&[tried.to_lowercase()]).is_ok(),
                u.contains(&tried) != v.contains(&tried)
            );
        }
    }
}

#[test]
fn a_column_is_that_of_the_definition_and_a_wrong_entry_is_named() {
    for task in sets(15).map(|set| set.task(1)) {
        let u = &givens(&*task)[0];
        for (row, letter) in ('A'..).take(task.solve().len()).enumerate() {
            let r = (0..)
                .take_while(|&k| text_subwords(u, k) == text_subwords(&format!("{u}{letter}"), k))
                .last()
                .unwrap();
            for tried in 0..8 {
                let mut answers = task.solve();
                answers[row] = tried.to_string();
                let blamed = task
                    .mark(&answers)
                    .err()
                    .map(|reason| text(&reason.values[0]));
                assert_eq!(blamed, (tried != r).then(|| letter.to_string()));
            }
        }
    }
}

#[test]
fn exactly_the_removable_letters_are_accepted_and_a_loss_is_real() {
    for task in sets(15).map(|set| set.task(2)) {
        let given = givens(&*task);
        let (u, k) = (&given[0], given[1].parse().unwrap());
        for position in 1..=u.len() {
            let lost = &text_subwords(u, k)
                - &text_subwords(&[&u[..position - 1], &u[position..]].concat(), k);
            match task.mark(&[position.to_string()]) {
                Ok(_) => assert!(lost.is_empty()),
                Err(reason) => assert!(lost.contains(&text(&reason.values[2]))),
            }
        }
    }
}

#[test]
fn every_reduction_that_applies_is_accepted_and_does_to_rho_what_it_says() {
    let rho = |lengths: &[usize]| {
        theory::rho(
            &lengths
                .iter()
                .enumerate()
                .flat_map(|(index, &n)| vec![index as Letter % 2; n])
                .collect::<Vec<_>>(),
        )
    };
    let mut reductions = 0;
    for task in sets(40).map(|set| set.task(3)) {
        let lengths: Vec<usize> = givens(&*task)
            .iter()
            .map(|length| length.parse().unwrap())
            .collect();
        let BlankKind::Choice(rules) = &task.pose().blanks[0].entry else {
            panic!()
        };
        let padded = [&[0], &lengths[..], &[0]].concat();
        for (block, near) in (1..).zip(padded.windows(3)) {
            let applies = [
                near[1] == 1 && (near[0] == 1 || near[2] == 1),
                near[1] == 1 && near[0] > 1 && near[2] > 1,
                !lengths[1..lengths.len() - 1].contains(&1),
            ];
            for (rule, name) in rules.iter().enumerate() {
                let marking = task.mark(&[name.clone(), format!("{block}")]);
                assert_eq!(marking.is_ok(), applies[rule]);
                if let (Ok(reason), 0 | 1) = (marking, rule) {
                    let left: Vec<usize> = text(reason.values.last().unwrap())
                        .split(", ")
                        .map(|n| n.parse().unwrap())
                        .collect();
                    assert_eq!(rho(&left) + u32::from(rule == 0), rho(&lengths));
                    reductions += 1;
                }
            }
        }
    }
    assert!(reductions > 100, "{reductions}");
}

#[test]
fn any_word_that_meets_the_recipe_is_accepted_and_one_run_never_does() {
    for set in sets(2) {
        let task = set.task(4);
        let given: Vec<u32> = givens(&*task)
            .iter()
            .map(|number| number.parse().unwrap())
            .collect();
        let words = if set.level == Level::Hard {
            all_words(3, 8)
        } else {
            all_words(2, 10)
        };
        for word in &words[1..] {
            let fits = [theory::h(word), theory::rho(word)] == given[..2]
                && Some(&(word.len() as u32)) >= given.get(2);
            assert_eq!(task.mark(&[capitals(word)]).is_ok(), fits);
            assert!(!fits || word.iter().any(|&letter| letter != word[0]));
        }
    }
}

#[test]
fn the_hints_of_the_hardest_word_lead_to_it() {
    for task in sets(40)
        .filter(|set| set.level == Level::Hard)
        .map(|set| set.task(4))
    {
        let quoted = |text: &str, nth: usize| text.split('`').nth(2 * nth + 1).unwrap().to_owned();
        let start = quoted(&task.pose().question.template, 3);
        let letter = quoted(
            &task
                .mark(std::slice::from_ref(&start))
                .unwrap_err()
                .template,
            0,
        );
        let with = |cut: usize, letter: &str| {
            task.mark(&[format!("{}{letter}{}", &start[..cut], &start[cut..])])
                .is_ok()
        };
        assert!((0..=start.len()).any(|cut| with(cut, &letter)));
        let cut = quoted(&task.mark(&["A".into()]).unwrap_err().template, 1).len();
        assert!(["A", "B", "C"].iter().any(|letter| with(cut, letter)));
    }
}
