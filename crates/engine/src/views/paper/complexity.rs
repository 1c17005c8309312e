//! Sections 3.1 and 3.2 of the paper: what h and ρ are, in terms of side distances.

use piecewise_core::Letter;
use piecewise_core::internal::h_from_tables;
use piecewise_core::theory::{self, Constraints, l_vector, r_vector};

use super::PaperResult;
use super::Variable::{K, U};
use super::instance::{Instance, unmet};
use super::words::Words;
use crate::views::parts::ViewPart;

pub const NOT_EMPTY: &str = "a word that is not empty";

pub const RESULTS: &[PaperResult] = &[
    PaperResult {
        kind: "Proposition",
        number: "3.1",
        statement: "For every word $u$: $h(u) = 1 + max δ(u, u_1au_2)$, and (H) $h(u) =$ $1 + max(r(u_1, a) + ℓ(a, \
            u_2))$. Both maxima are over all factorisations $u = u_1u_2$ and all letters $a$.",
        remark: "The introduction gives $h = 4$ for THE FULL WORKS OF WILLIAM SHAKESPEARE. That is without the \
            spaces; with them it is 5.",
        method: "On the left, $h$ is the longest subword in a list that a search of all other words proves to \
            define $u$. On the right are the definition of $δ$, and the tables.",
        example: "#/paper?result=3.1&u=ABBA",
        figure: Some(ViewPart::SumTable),
        is_quadratic: true,
        check: by_insertions,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Definition",
        number: "3.2",
        statement: "For $k > 0$, a word $u$ is $k$*-reduced* if $w ≁_k u$ for every subword $w ≠ u$ of $u$. The least \
            $k$ at which it is reduced is $ρ(u)$, with $ρ(ε) = 0$.",
        example: "#/paper?result=3.2&u=ABAABBA&k=2",
        variables: &[U, K],
        is_quadratic: true,
        check: reduced,
        ..PaperResult::USUAL
    },
    PaperResult {
        number: "3.3",
        statement: "A word $u ≠ ε$ is $k$-reduced if and only if $r(u_1, a) + ℓ(a, u_2) < k$ for every factorisation \
            $u = u_1au_2$ with a letter $a$.",
        example: "#/paper?result=3.3&u=ABBACCBCCABAABC&k=4",
        variables: &[U, K],
        figure: Some(ViewPart::Vectors),
        is_quadratic: true,
        check: reduced_by_sums,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Proposition",
        number: "3.4",
        statement: "For every word $u ≠ ε$: (P) $ρ(u) =$ $1 + max(r(u_1, a) + ℓ(a, u_2))$, over all factorisations $u \
            = u_1au_2$ with a letter $a$.",
        example: "#/paper?result=3.4&u=ABBA&measure=rho",
        figure: Some(ViewPart::Vectors),
        is_quadratic: true,
        check: by_removals,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Remark",
        number: "3.5",
        statement: "For every word $u$, $h(u)$ and $ρ(u)$ are the same over all alphabets that have its letters and \
            are not empty.",
        remark: "Over the empty alphabet $h(ε)$ would be 0, and not 1.",
        example: "#/paper?result=3.5&u=ABBA",
        is_quadratic: true,
        check: any_alphabet,
        ..PaperResult::USUAL
    },
];

fn sums(u: &[Letter]) -> impl Iterator<Item = u32> {
    r_vector(u).into_iter().zip(l_vector(u)).map(|(r, l)| r + l)
}

fn by_insertions(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    // Each subword was needed against some word, so none is longer than h, and shorter ones cannot define u.
    let Some(defining) = words.bounded(|limit| Constraints::defining(u, limit)) else {
        return vec![
            Instance::remark(sentence!(
                "The search of all other words passes its limit here, so only the two maxima are compared."
            )),
            Instance::new(
                sentence!("$1 + max δ = 1 + max(r + ℓ)$"),
                words.h(u),
                '=',
                h_from_tables(u),
            ),
        ];
    };
    let h = defining
        .required
        .iter()
        .chain(&defining.forbidden)
        .map(|word| word.len() as u32)
        .max()
        .unwrap_or(0);
    vec![
        Instance::new(
            sentence!("$h(u) = 1 + max δ(u, u_1au_2)$"),
            h,
            '=',
            words.h(u),
        ),
        Instance::new(
            sentence!("$h(u) = 1 + max(r + ℓ)$"),
            h,
            '=',
            h_from_tables(u),
        ),
    ]
}

fn reduced(words @ &Words { u, k, .. }: &Words) -> Vec<Instance> {
    match k {
        0 => unmet("$k > 0$"),
        _ => vec![Instance::equivalence(
            sentence!("$u$ is $k$-reduced, and $k ≥ ρ(u)$"),
            words.rho(u) <= k,
            theory::rho(u) <= k,
        )],
    }
}

fn reduced_by_sums(words @ &Words { u, k, .. }: &Words) -> Vec<Instance> {
    if u.is_empty() {
        return unmet(NOT_EMPTY);
    }
    let claim = sentence!("$u$ is $k$-reduced, and every $r + ℓ < k$");
    vec![Instance::equivalence(
        claim,
        words.rho(u) <= k,
        sums(u).all(|sum| sum < k),
    )]
}

pub fn by_removals(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    match sums(u).max() {
        Some(largest) => vec![Instance::sum(
            sentence!("$ρ(u) = 1 + max(r_i + ℓ_i)$"),
            words.rho(u),
            '=',
            1,
            largest,
        )],
        None => unmet(NOT_EMPTY),
    }
}

fn any_alphabet(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    let wider = words.letters().chain([words.alphabet.len() as Letter]);
    vec![Instance::new(
        sentence!("$h(u)$ with one more letter in the alphabet, and without"),
        words.h_over(u, wider),
        '=',
        theory::h(u),
    )]
}
