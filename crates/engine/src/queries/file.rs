//! What an opened file becomes.

use serde::{Deserialize, Serialize};

use super::{Failure, Job, Query};
use crate::files::{decode::decode, fasta};

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Open {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    /// It was opened in the `list` view.
    pub wants_list: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Opened {
    pub text: String,
    pub is_list: bool,
    /// What was assumed or left out.
    pub remark: Option<String>,
}

impl Query for Open {
    type Answer = Opened;

    fn answer(&self, job: &mut Job) -> Result<Opened, Failure> {
        job.afford(self.bytes.len())?;
        let (text, guess) =
            decode(&self.bytes).map_err(|why| Failure::Refused(format!("{}: {why}", self.name)))?;
        let remark = guess.map(|encoding| {
            format!(
                "{} is not in UTF-8, so it was read as {encoding}. If letters look \
                 wrong, save it as UTF-8.",
                self.name
            )
        });
        let remark = remark.or_else(|| text.is_empty().then(|| format!("{} is empty.", self.name)));
        let is_table = [".csv", ".tsv"]
            .iter()
            .any(|ending| self.name.to_ascii_lowercase().ends_with(ending));
        Ok(match fasta::records(&text) {
            Some(mut records) if records.len() == 1 && !self.wants_list => Opened {
                text: records.remove(0).text,
                is_list: false,
                remark,
            },
            records => Opened {
                is_list: self.wants_list || is_table || records.is_some(),
                text,
                remark,
            },
        })
    }
}
