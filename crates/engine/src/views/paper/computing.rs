//! Section 4 of the paper: the tables and the vectors.

use piecewise_core::internal::{attributes, h_from_tables};
use piecewise_core::theory::{l_vector, r_table, r_vector};

use super::PaperResult;
use super::complexity::{NOT_EMPTY, by_removals};
use super::instance::{Instance, unmet};
use super::words::Words;
use crate::views::parts::ViewPart;

pub const RESULTS: &[PaperResult] = &[
    PaperResult {
        kind: "Example",
        number: "4.1",
        statement: "The $r$*-table* of $u$ has $r(i, a)$, the side distance from the first $i$ letters of $u$ to $a$, \
            for $0 ≤ i ≤ |u|$ and every letter $a$. By (R4), each column gives the next.",
        method: "Each entry comes once from the definitions, and once from (R4).",
        example: "#/paper?result=4.1&u=ABBACCBCCABAABC",
        figure: Some(ViewPart::RTable),
        is_quadratic: true,
        check: table,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Corollary",
        number: "4.2",
        statement: "For every word $u$ over an alphabet $A$, $h(u)$ can be computed in time $O(|A| × |u|)$.",
        remark: "The check compares values, and cannot confirm a running time.",
        example: "#/paper?result=4.2&u=ABBACCBCCABAABC",
        figure: Some(ViewPart::SumTable),
        is_quadratic: true,
        check: h_by_tables,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Definition",
        number: "4.3",
        statement: "For $u = a_1…a_m$, the $r$*-vector* has $r_i = r(a_1…a_[i−1], a_i)$, and the $ℓ$*-vector* has $ℓ_i \
            = ℓ(a_i, a_[i+1]…a_m)$, for $1 ≤ i ≤ m$.",
        method: "Each entry comes once from the definitions, and once from the algorithm with a stack.",
        example: "#/paper?result=4.3&u=ABBACAB&measure=rho",
        figure: Some(ViewPart::Vectors),
        is_quadratic: true,
        check: vectors,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Example",
        number: "4.4",
        statement: "For every word $u ≠ ε$: $ρ(u) = 1 + max(r_i + ℓ_i)$, over its positions $i$. For `ABBACCBCCABAABC` \
            this is 5.",
        example: "#/paper?result=4.4&u=ABBACCBCCABAABC&measure=rho",
        figure: Some(ViewPart::Vectors),
        is_quadratic: true,
        check: by_removals,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Remark",
        number: "4.5",
        statement: "In every word, Fleischer and Kufleitner’s *attribute* of position $i$ is the pair $(r_i + 1, ℓ_i + \
            1)$.",
        remark: "Its first number is the fewest jumps that lead to $i$ from the left end, each to the next \
            occurrence of some letter. Its second is the same from the right.",
        method: "The vectors come from the definitions, and the attribute from counting jumps.",
        example: "#/paper?result=4.5&u=CBACBACBA&measure=rho",
        figure: Some(ViewPart::Vectors),
        is_quadratic: true,
        check: attribute,
        ..PaperResult::USUAL
    },
    PaperResult {
        kind: "Corollary",
        number: "4.6",
        statement: "For every word $u$ over an alphabet $A$, $ρ(u)$ can be computed in time $O(|A| + |u|)$.",
        remark: "As printed, the paper’s listing reads the top of an empty stack at the first letter, and needs a \
            guard there. The check compares values, and cannot confirm a running time.",
        example: "#/paper?result=4.6&u=ABBACCBCCABAABC&measure=rho&build=vector&step=0",
        figure: Some(ViewPart::Vectors),
        is_quadratic: true,
        check: by_removals,
        ..PaperResult::USUAL
    },
];

fn table(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    let table = r_table(u);
    let column = |cut: usize| {
        words
            .letters()
            .zip(table.column(cut))
            .map(move |(a, &entry)| (words.r(&u[..cut], &[a]), entry))
    };
    vec![Instance::agreement(
        sentence!("The entries of the $r$-table"),
        &mut (0..=u.len()).flat_map(column),
    )]
}

fn h_by_tables(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    vec![Instance::new(
        sentence!("$h(u)$, and what the two tables give"),
        words.h(u),
        '=',
        h_from_tables(u),
    )]
}

/// Compares two vectors with those of the definitions.
fn against_vectors(
    words @ &Words { u, .. }: &Words,
    claims: [&str; 2],
    [r, l]: [Vec<u32>; 2],
) -> Vec<Instance> {
    if u.is_empty() {
        return unmet(NOT_EMPTY);
    }
    vec![
        Instance::agreement(
            sentence!(claims[0]),
            &mut (0..u.len()).map(|i| words.r(&u[..i], &u[i..=i])).zip(r),
        ),
        Instance::agreement(
            sentence!(claims[1]),
            &mut (0..u.len()).map(|i| words.l(&u[i..=i], &u[i + 1..])).zip(l),
        ),
    ]
}

fn vectors(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    against_vectors(
        words,
        ["The entries $r_i$", "The entries $ℓ_i$"],
        [r_vector(u), l_vector(u)],
    )
}

fn attribute(words @ &Words { u, .. }: &Words) -> Vec<Instance> {
    let claims = [
        "$r_i + 1$, and the jumps from the left",
        "$ℓ_i + 1$, and the jumps from the right",
    ];
    let less_one = |jumps: Vec<u32>| jumps.iter().map(|count| count - 1).collect();
    against_vectors(words, claims, attributes(u).map(less_one))
}
