//! Numbers as messages word them, so that a message can quote a limit's constant.

/// A limit, rounded down to whole millions if it has any: "33 million", "65,536".
pub fn limit_in_words(limit: usize) -> String {
    match limit / 1_000_000 {
        0 => size_in_words(limit as f64),
        1 => "a million".into(),
        10 => "ten million".into(),
        1000 => "a billion".into(),
        millions => size_in_words(millions as f64) + " million",
    }
}

/// A size with all its digits, as "7,174,453", or as a power of ten if it is too large to be exact.
pub fn size_in_words(size: f64) -> String {
    match size {
        ..1e15 => {
            let digits = (size as u64).to_string();
            let groups = digits.as_bytes().rchunks(3).rev();
            let groups: Vec<_> = groups.map(String::from_utf8_lossy).collect();
            groups.join(",")
        }
        ..1e300 => format!("about 10^{}", size.log10().round() as u32),
        _ => "more than 10^300".into(),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_limit_is_never_rounded_up() {
        assert_eq!(
            [26, 65_536, 999_999, 1 << 25, 4_000_000_000].map(super::limit_in_words),
            ["26", "65,536", "999,999", "33 million", "4,000 million"]
        );
    }
}
