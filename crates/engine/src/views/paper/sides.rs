//! Section 3.3 of the paper: the rules for side distances.

use piecewise_core::theory::Distance::{Finite, Infinite};
use piecewise_core::theory::{l, r};

use super::PaperResult;
use super::Variable::{T, U, V};
use super::instance::{Instance, Side, unmet};
use super::words::{Words, finite, with};
use crate::views::parts::ViewPart;

pub const RESULTS: &[PaperResult] = &[
    PaperResult {
        number: "3.6-R1",
        statement: "For all words $u, t$: $r(u, t) = min r(u, a)$, over the letters $a$ of $t$.",
        remark: "For $t = ε$ both sides are $∞$.",
        example: "#/paper?result=3.6-R1&u=ABBACCBCC&t=BCB",
        variables: &[U, T],
        check: least_letter,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "3.6-R3",
        statement: "For every word $u$ and letter $a$: (R2) if $u$ has no $a$, then $r(u, a) = 0$; (R3) if $u = xay$ \
            and $y$ has no $a$, then $r(u, a) = 1 + r(x, ay)$.",
        remark: "The letters of $t$ are tried too.",
        example: "#/paper?result=3.6-R3&u=ABBACCBCC&t=D",
        variables: &[U, T],
        check: last_occurrence,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Corollary",
        number: "3.7",
        statement: "For all words $u, v, t$ and every letter $a$: if $α(t) ⊆ α(v)$, then $r(u, t) ≥ r(u, v)$ and $ℓ(t, \
            u) ≥ ℓ(v, u)$; and if $v$ has no $a$, then $r(uv, a) ≤ r(u, a)$ and $ℓ(a, vu) ≤ ℓ(a, u)$.",
        remark: "The first part needs a subset of the letters. Fewer letters are not enough.",
        example: "#/paper?result=3.7&u=ABBACCBCC&v=AB&t=BB",
        variables: &[U, V, T],
        is_inequality: true,
        check: subalphabets,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "3.8",
        statement: "(R4) For every word $x$ and all letters $a ≠ b$: $r(ε, a) = 0$, $r(xb, b) = r(x, b) + 1$, and \
            $r(xb, a) =$ $min(r(x, b) + 1, r(x, a))$.",
        remark: "Here $u = xb$. The paper’s proof writes $|s|$ where $|s| − 1$ is meant; the lemma stands.",
        example: "#/paper?result=3.8&u=ABBACAB",
        figure: Some(ViewPart::RTable),
        check: next_column,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "3.9",
        statement: "For all words $u, v, t$: $r(v, t) ≤ r(uv, t)$ and $ℓ(t, u) ≤ ℓ(t, uv)$.",
        remark: "Letters added on the far side never lower a side distance.",
        example: "#/paper?result=3.9&u=ABC&v=BCCAB&t=AB",
        variables: &[U, V, T],
        is_inequality: true,
        check: monotonicity,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "3.10",
        statement: "For all words $u, v$ and letters $a, b$: $r(uav, b) ≤ 1 + r(uv, b)$ and $ℓ(b, uav) ≤ 1 + ℓ(b, \
            uv)$.",
        remark: "Here $a$ is $t$.",
        example: "#/paper?result=3.10&u=ABBA&v=CAB&t=C",
        variables: &[U, V, T],
        is_inequality: true,
        check: one_more_letter,
        ..PaperResult::USUAL
    },
];

fn least_letter(words @ &Words { u, t, .. }: &Words) -> Vec<Instance> {
    let least = t.iter().map(|&a| r(u, &[a])).min().unwrap_or(Infinite);
    vec![Instance::new(
        sentence!("$r(u, t) = min r(u, a)$"),
        words.r(u, t),
        '=',
        least,
    )]
}

fn last_occurrence(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    words.for_letters(|a, name| {
        vec![match u
            .iter()
            .rposition(|&letter| letter == a)
            .map(|index| u.split_at(index))
        {
            None => Instance::new(
                sentence!("$r(u, {}) = 0$", name()),
                words.r(u, &[a]),
                '=',
                0,
            ),
            Some((x, ay)) => {
                let claim = sentence!(
                    "$r(u, {}) = 1 +$ $r({}, {})$",
                    name(),
                    words.show(x),
                    words.show(ay)
                );
                Instance::sum(claim, words.r(u, &[a]), '=', 1, r(x, ay))
            }
        }]
    })
}

fn subalphabets(words @ &Words { u, v, t, .. }: &Words) -> Vec<Instance> {
    let mut lines = match words.letters().all(|a| v.contains(&a) || !t.contains(&a)) {
        true => vec![
            Instance::new(
                sentence!("$r(u, t) ≥ r(u, v)$"),
                words.r(u, t),
                '≥',
                r(u, v),
            ),
            Instance::new(
                sentence!("$ℓ(t, u) ≥ ℓ(v, u)$"),
                words.l(t, u),
                '≥',
                l(v, u),
            ),
        ],
        false => vec![Instance::remark(sentence!(
            "The first part needs $α(t) ⊆ α(v)$."
        ))],
    };
    lines.extend(words.for_letters(|a, name| match v.contains(&a) {
        true => Vec::new(),
        false => vec![
            Instance::new(
                sentence!("$r(uv, {}) ≤ r(u, {})$", name(), name()),
                words.r(&words.uv(), &[a]),
                '≤',
                r(u, &[a]),
            ),
            Instance::new(
                sentence!("$ℓ({}, vu) ≤ ℓ({}, u)$", name(), name()),
                words.l(&[a], &[v, u].concat()),
                '≤',
                l(&[a], u),
            ),
        ],
    }));
    lines
}

fn next_column(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    words.for_letters(|a, name| {
        let (claim, left) = (
            sentence!("$r(u, {})$, and what the rule gives", name()),
            words.r(u, &[a]),
        );
        vec![match u.split_last() {
            None => Instance::new(claim, left, '=', 0),
            Some((&b, x)) if b == a => Instance::sum(claim, left, '=', r(x, &[b]), 1),
            Some((&b, x)) => {
                let (read, own) = (finite(r(x, &[b])), r(x, &[a]));
                Instance::worked(
                    claim,
                    left,
                    '=',
                    own.min(Finite(read + 1)),
                    &format!("min({read} + 1, {})", own.digits()),
                )
            }
        }]
    })
}

fn monotonicity(words @ &Words { u, v, t, .. }: &Words) -> Vec<Instance> {
    vec![
        Instance::new(
            sentence!("$r(v, t) ≤ r(uv, t)$"),
            words.r(v, t),
            '≤',
            r(&words.uv(), t),
        ),
        Instance::new(
            sentence!("$ℓ(t, u) ≤ ℓ(t, uv)$"),
            words.l(t, u),
            '≤',
            l(t, &words.uv()),
        ),
    ]
}

fn one_more_letter(words @ &Words { u, v, t, .. }: &Words) -> Vec<Instance> {
    let &[a] = t else {
        return unmet("$t$ to be one letter");
    };
    let (longer, uv) = (with(u, a, v), words.uv());
    words.for_letters(|b, name| {
        vec![
            Instance::sum(
                sentence!("$r(utv, {}) ≤ 1 + r(uv, {})$", name(), name()),
                words.r(&longer, &[b]),
                '≤',
                1,
                r(&uv, &[b]),
            ),
            Instance::sum(
                sentence!("$ℓ({}, utv) ≤ 1 + ℓ({}, uv)$", name(), name()),
                words.l(&[b], &longer),
                '≤',
                1,
                l(&[b], &uv),
            ),
        ]
    })
}
