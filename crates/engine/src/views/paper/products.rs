//! Sections 3.4 to 3.6 of the paper: h against ρ, and both under concatenation and shuffle.

use piecewise_core::internal::most_occurrences;
use piecewise_core::theory::Distance::Finite;
use piecewise_core::theory::{h, l, r, rho, unshuffle};

use super::PaperResult;
use super::Variable::{T, U, V, W};
use super::complexity::NOT_EMPTY;
use super::instance::{Instance, unmet};
use super::words::{Words, with};

pub const RESULTS: &[PaperResult] = &[
    PaperResult {
        kind: "Theorem",
        number: "3.11",
        statement: "For every word $u$: $h(u) ≥ ρ(u) + 1$.",
        example: "#/paper?result=3.11&u=CAACBABA",
        is_inequality: true,
        is_quadratic: true,
        check: gap,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Theorem",
        number: "3.12",
        statement: "(Convexity.) For all words $u, v$: $ρ(uv) ≤ ρ(u) + ρ(v)$, and $h(uv) ≤$ $max(h(u) + ρ(v), ρ(u) + \
            h(v))$. Hence (15) $h(uv) ≤ h(u) + h(v) − 1$.",
        remark: "Only the larger of the two sums is a bound: try $u$ = `A` and $v$ = `CBCBCBCBBCABBABABAAA`.",
        example: "#/paper?result=3.12&u=A&v=CBCBCBCBBCABBABABAAA",
        variables: &[U, V],
        is_inequality: true,
        is_quadratic: true,
        check: convexity,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "3.13",
        statement: "For every word $u$ and letter $a$: $r(u, a) ≤ ρ(u)$.",
        example: "#/paper?result=3.13&u=ABBACCBCC",
        is_inequality: true,
        check: below_rho,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "3.14",
        statement: "For all words $u, v, t$: $r(uv, t) ≤ ρ(u) + r(v, t)$ and $ℓ(t, uv) ≤ ρ(v) + ℓ(t, u)$.",
        example: "#/paper?result=3.14&u=AABB&v=BAB&t=B",
        variables: &[U, V, T],
        is_inequality: true,
        check: extension,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Theorem",
        number: "3.15",
        statement: "(Monotonicity.) For all words $u, v$: $h(uv) ≥ max(h(u), h(v))$ and $ρ(uv) ≥ max(ρ(u), ρ(v))$.",
        example: "#/paper?result=3.15&u=AAAA&v=BAA",
        variables: &[U, V],
        is_inequality: true,
        is_quadratic: true,
        check: monotonicity,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "A false guess",
        number: "on insertion",
        statement: "It is *not* true that $h(uav) ≥ h(uv)$ for all words $u, v$ and every letter $a$.",
        remark: "Theorem 3.15 is about the ends of a word. This one is not in the paper. Here $a$ is $t$.",
        example: "#/paper?result=on+insertion&u=AA&v=AA&t=B",
        variables: &[U, V, T],
        is_inequality: true,
        is_false: true,
        is_quadratic: true,
        check: insertion,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Equation",
        number: "20",
        statement: "(Halfon and Schnoebelen.) If $w$ is a shuffle of words $u_1, …, u_m$, then $h(w) ≤$ $1 + \
            max(|u_1|_a + … + |u_m|_a)$, over the letters $a$.",
        remark: "A *shuffle* interleaves words, and keeps the order within each. The check takes two.",
        example: "#/paper?result=20&u=ABAB&v=AABB&w=AABABABB",
        variables: &[U, V, W],
        is_inequality: true,
        is_quadratic: true,
        check: shuffle_count,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Equation",
        number: "21",
        statement: "For every word $u ≠ ε$: $h(u) ≤ 1 + max |u|_a$, over its letters $a$.",
        example: "#/paper?result=21&u=ABACABA",
        is_inequality: true,
        is_quadratic: true,
        check: letter_count,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Proposition",
        number: "3.16",
        statement: "For all words $u, v$ and every shuffle $w$ of them: $h(w) ≤ h(u) + |v|$.",
        example: "#/paper?result=3.16&u=ABAB&v=AABB&w=AABABABB",
        variables: &[U, V, W],
        is_inequality: true,
        is_quadratic: true,
        check: shuffle_length,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Remark",
        number: "3.17",
        statement: "It is *not* true that $h(w) ≤ h(u) + h(v) − 1$ for all words $u, v$ and every shuffle $w$ of them, \
            even on two letters.",
        example: "#/paper?result=3.17&u=AAABBB&v=AAAABAAAA&w=AAAAAAABABABAAB",
        variables: &[U, V, W],
        is_inequality: true,
        is_false: true,
        is_quadratic: true,
        check: shuffle_guess,
        ..PaperResult::USUAL
    },
];

fn gap(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    vec![Instance::sum(
        sentence!("$h(u) ≥ ρ(u) + 1$"),
        words.h(u),
        '≥',
        rho(u),
        1,
    )]
}

fn sum_of_both(claim: &str, left: u32, &Words { u, v, .. }: &Words) -> Instance {
    Instance::worked(
        sentence!(claim),
        Finite(left),
        '≤',
        Finite(h(u) + h(v) - 1),
        &format!("{} + {} − 1", h(u), h(v)),
    )
}

fn convexity(words @ &Words { u, v, .. }: &Words) -> Vec<Instance> {
    let ([h_u, h_v], [rho_u, rho_v], h_uv) = ([u, v].map(h), [u, v].map(rho), words.h(&words.uv()));
    let (larger, working) = (
        (h_u + rho_v).max(rho_u + h_v),
        format!("max({h_u} + {rho_v}, {rho_u} + {h_v})"),
    );
    vec![
        Instance::sum(
            sentence!("$ρ(uv) ≤ ρ(u) + ρ(v)$"),
            words.rho(&words.uv()),
            '≤',
            rho_u,
            rho_v,
        ),
        Instance::worked(
            sentence!("$h(uv) ≤$ $max(h(u) + ρ(v), ρ(u) + h(v))$"),
            Finite(h_uv),
            '≤',
            Finite(larger),
            &working,
        ),
        sum_of_both("$h(uv) ≤ h(u) + h(v) − 1$", h_uv, words),
    ]
}

fn below_rho(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    words.for_letters(|a, name| {
        vec![Instance::new(
            sentence!("$r(u, {}) ≤ ρ(u)$", name()),
            words.r(u, &[a]),
            '≤',
            rho(u),
        )]
    })
}

fn extension(words @ &Words { u, v, t, .. }: &Words) -> Vec<Instance> {
    vec![
        Instance::sum(
            sentence!("$r(uv, t) ≤ ρ(u) + r(v, t)$"),
            words.r(&words.uv(), t),
            '≤',
            rho(u),
            r(v, t),
        ),
        Instance::sum(
            sentence!("$ℓ(t, uv) ≤ ρ(v) + ℓ(t, u)$"),
            words.l(t, &words.uv()),
            '≤',
            rho(v),
            l(t, u),
        ),
    ]
}

fn monotonicity(words @ &Words { u, v, .. }: &Words) -> Vec<Instance> {
    let line = |claim: &str, left: u32, [first, second]: [u32; 2]| {
        Instance::worked(
            sentence!(claim),
            Finite(left),
            '≥',
            Finite(first.max(second)),
            &format!("max({first}, {second})"),
        )
    };
    vec![
        line(
            "$h(uv) ≥ max(h(u), h(v))$",
            words.h(&words.uv()),
            [u, v].map(h),
        ),
        line(
            "$ρ(uv) ≥ max(ρ(u), ρ(v))$",
            words.rho(&words.uv()),
            [u, v].map(rho),
        ),
    ]
}

fn insertion(words @ &Words { u, v, t, .. }: &Words) -> Vec<Instance> {
    let &[a] = t else {
        return unmet("$t$ to be one letter");
    };
    vec![Instance::new(
        sentence!("$h(utv) ≥ h(uv)$"),
        words.h(&with(u, a, v)),
        '≥',
        h(&words.uv()),
    )]
}

fn letter_count(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    match u {
        [] => unmet(NOT_EMPTY),
        _ => vec![Instance::sum(
            sentence!("$h(u) ≤ 1 + max |u|_a$"),
            words.h(u),
            '≤',
            1,
            most_occurrences(u),
        )],
    }
}

/// The line that `bound` makes of h(w), if w is a shuffle.
fn on_shuffle(
    words @ &Words { u, v, w, .. }: &Words,
    bound: &dyn Fn(u32) -> Instance,
) -> Vec<Instance> {
    match words.bounded(|limit| unshuffle(w, u, v, limit)) {
        Some(Some(_)) => vec![bound(words.h(w))],
        Some(None) if w.len() == u.len() + v.len() => {
            unmet("$w$ to be a shuffle of $u$ and $v$, but it cannot be split into the two")
        }
        Some(None) => unmet("$w$ to be a shuffle of $u$ and $v$, with $|w| = |u| + |v|$"),
        None => Vec::new(),
    }
}

fn shuffle_count(words: &Words) -> Vec<Instance> {
    on_shuffle(words, &|h_w| {
        Instance::sum(
            sentence!("$h(w) ≤ 1 + max(|u|_a + |v|_a)$"),
            h_w,
            '≤',
            1,
            most_occurrences(&words.uv()),
        )
    })
}

fn shuffle_length(words @ &Words { u, v, .. }: &Words) -> Vec<Instance> {
    on_shuffle(words, &|h_w| {
        Instance::sum(
            sentence!("$h(w) ≤ h(u) + |v|$"),
            h_w,
            '≤',
            h(u),
            v.len() as u32,
        )
    })
}

fn shuffle_guess(words: &Words) -> Vec<Instance> {
    on_shuffle(words, &|h_w| {
        sum_of_both("$h(w) ≤ h(u) + h(v) − 1$", h_w, words)
    })
}
