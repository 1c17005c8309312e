//! The report of a search that has ended, as a line of text for the browser to keep. `docs/links.md` has the format.

use super::{SearchReport, SearchStatus};

impl SearchReport {
    /// `None` while the search goes on.
    pub fn to_line(&self) -> Option<String> {
        let ending = match &self.stage {
            SearchStatus::Running(_) => return None,
            SearchStatus::OutOfRoom => String::new(),
            SearchStatus::Finished(count, words) => format!("{count},{}", words.join(",")),
        };
        let (digits, exponent) = self.words.clone().unwrap_or_default();
        Some(format!(
            "{};{};{};{digits};{};{ending}",
            self.h,
            self.longest,
            self.states,
            exponent.unwrap_or_default()
        ))
    }

    pub fn from_line(line: &str) -> Option<Self> {
        let [h, longest, states, digits, exponent, ending] =
            line.split(';').collect::<Vec<_>>()[..]
        else {
            return None;
        };
        let given = |text: &str| (!text.is_empty()).then(|| text.to_owned());
        let stage = match ending.split_once(',') {
            None => SearchStatus::OutOfRoom,
            Some((count, words)) => SearchStatus::Finished(
                count.parse().ok()?,
                words.split(',').map(String::from).collect(),
            ),
        };
        let words = given(digits).map(|digits| (digits, given(exponent)));
        Some(Self {
            h: h.parse().ok()?,
            stage,
            longest: longest.into(),
            states: states.parse().ok()?,
            words,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_of_version_1_is_read_and_written_back() {
        for line in [
            "4;AABBBAA;31;1.2;5;2,AABBBAA,ABABABA",
            "20;ABC;6000000;;;",
            "1;;1;1;;1,",
        ] {
            assert_eq!(
                SearchReport::from_line(line).unwrap().to_line().as_deref(),
                Some(line)
            );
        }
        let report = SearchReport::from_line("4;AB;31;77;;2,AB,BA").unwrap();
        assert!(report.stage == SearchStatus::Finished(2, vec!["AB".into(), "BA".into()]));
        assert_eq!(
            (report.h, report.states, report.words),
            (4, 31, Some(("77".into(), None)))
        );
        assert!(SearchReport::from_line("4;AB").is_none());
    }
}
