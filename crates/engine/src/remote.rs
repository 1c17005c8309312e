//! Queries and their answers as bytes, for an engine in another thread.
//!
//! The page wraps a query in an [`EncodedQuery`], and has the worker's [`Client`] make a request of it. The worker
//! hands that to its [`Server`], whose reply the page reads with [`decode`]. A query can be sent only if it is listed
//! in a `serve!`, which each view has in its `mod.rs`.
//!
//! The server must get every request of its client, in order, since the client decides which texts it keeps.

use piecewise_core::notation::Options;
use serde::{Deserialize, Serialize};

use crate::query::{Engine, Failure, Inputs, Query};
use piecewise_input::readings::Readings;
use piecewise_input::text::Text;

/// How many texts a [`Server`] keeps, with what it has worked out about them. No query may have more inputs.
const TEXTS_KEPT: usize = 7;

/// A query that a [`Server`] knows by its name.
pub trait Remote: Query {
    const NAME: &'static str;
}

/// Lets a worker answer these queries, through the function `answerer` that it defines.
macro_rules! serve {
    ($($query:ty),* $(,)?) => {
        $(impl $crate::remote::Remote for $query {
            const NAME: &'static str = concat!(module_path!(), stringify!($query));
        })*

        pub(crate) fn answerer(name: &str) -> Option<$crate::remote::Answerer> {
            match name {
                $(<$query as $crate::remote::Remote>::NAME => Some($crate::remote::answer::<$query>),)*
                _ => None,
            }
        }
    };
}

// The queries that belong to no one view.
serve! {
    crate::export::qr_code::QrCodeQuery,
    crate::query::summary::WordSummaryQuery,
}

pub type Answerer = fn(&mut Engine, &Inputs, &[u8]) -> Vec<u8>;

pub(crate) fn answer<Q: Query>(engine: &mut Engine, inputs: &Inputs, query: &[u8]) -> Vec<u8> {
    let query = postcard::from_bytes::<Q>(query).map_err(|_| Failure::Crashed);
    encode(&query.and_then(|query| engine.answer(inputs, &query)))
}

fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("queries and answers are plain data")
}

/// What a [`Server`]'s reply says.
pub fn decode<Q: Query>(reply: &[u8]) -> Result<Q::Answer, Failure> {
    postcard::from_bytes(reply).unwrap_or(Err(Failure::Crashed))
}

/// A query of any type, encoded.
pub struct EncodedQuery {
    name: &'static str,
    bytes: Vec<u8>,
}

impl EncodedQuery {
    pub fn new<Q: Remote>(query: &Q) -> Self {
        Self {
            name: Q::NAME,
            bytes: encode(query),
        }
    }
}

/// The first part of a request. The query follows it, and then the new texts. Each text is sent once, and named by
/// its id from then on.
#[derive(Serialize, Deserialize)]
struct Header<'a> {
    name: &'a str,
    options: Options,
    /// The ids of all the texts to keep. The first are the query's, with these readings.
    keep: Vec<u32>,
    readings: Vec<Readings>,
    /// The ids of the texts that come with this request.
    new_texts: Vec<u32>,
}

/// The asking side, which knows what its [`Server`] remembers.
#[derive(Default)]
pub struct Client {
    /// Most recently used first.
    known: Vec<u32>,
}

impl Client {
    /// A request, each of whose parts `copy` puts where it can be sent from.
    pub fn request<T>(
        &mut self,
        inputs: &Inputs,
        query: &EncodedQuery,
        copy: impl Fn(&[u8]) -> T,
    ) -> Vec<T> {
        let new: Vec<&Text> = inputs
            .texts
            .iter()
            .filter(|text| !self.known.contains(&text.id()))
            .collect();
        let used: Vec<u32> = inputs.texts.iter().map(Text::id).collect();
        let others = self.known.iter().filter(|id| !used.contains(id));
        self.known = used
            .iter()
            .chain(others)
            .take(TEXTS_KEPT)
            .copied()
            .collect();
        let header = encode(&Header {
            name: query.name,
            options: inputs.options,
            keep: self.known.clone(),
            readings: inputs.texts.iter().map(Text::readings).collect(),
            new_texts: new.iter().map(|text| text.id()).collect(),
        });
        let texts = new.iter().map(|text| text.as_bytes());
        [&header[..], &query.bytes]
            .into_iter()
            .chain(texts)
            .map(copy)
            .collect()
    }
}

/// The answering side.
pub struct Server {
    engine: Engine,
    texts: Vec<(u32, Text)>,
    answerer: fn(&str) -> Option<Answerer>,
}

impl Server {
    /// A server for the queries that `answerer` knows by their names.
    pub fn new(answerer: fn(&str) -> Option<Answerer>) -> Self {
        Self {
            engine: Engine::unbounded(),
            texts: Vec::new(),
            answerer,
        }
    }

    /// The reply to a [`Client`]'s request. It is `None` for anything else.
    pub fn reply(&mut self, mut parts: impl Iterator<Item = Vec<u8>>) -> Option<Vec<u8>> {
        let header = parts.next()?;
        let header: Header = postcard::from_bytes(&header).ok()?;
        self.texts.retain(|(id, _)| header.keep.contains(id));
        self.engine
            .forget_all_but(&|text| self.texts.iter().any(|(_, kept)| kept.id() == text.id()));

        let query = parts.next()?;
        let texts = parts.flat_map(String::from_utf8).map(Text::from);
        self.texts.extend(header.new_texts.into_iter().zip(texts));
        let text = |(id, readings): (&u32, Readings)| {
            let kept = self.texts.iter().find(|kept| kept.0 == *id)?;
            Some(kept.1.with(readings))
        };
        let texts = header
            .keep
            .iter()
            .zip(header.readings)
            .map(text)
            .collect::<Option<_>>()?;
        let inputs = Inputs {
            texts,
            options: header.options,
        };
        Some((self.answerer)(header.name)?(
            &mut self.engine,
            &inputs,
            &query,
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::views::list::RowTextQuery;
    use crate::views::word::values::ValuesQuery;

    fn inputs(text: &str) -> Inputs {
        Inputs {
            texts: vec![text.into()],
            options: Options::default(),
        }
    }

    #[test]
    fn a_text_is_sent_once_and_answered_for_twice() {
        let (mut client, mut server) = (Client::default(), Server::new(crate::views::answerer));
        let inputs = inputs("ABRACADABRA");
        for parts in [3, 2] {
            let request = client.request(&inputs, &EncodedQuery::new(&ValuesQuery), <[u8]>::to_vec);
            assert_eq!(request.len(), parts);
            let reply = server.reply(request.into_iter()).unwrap();
            assert_eq!(decode::<ValuesQuery>(&reply).unwrap().h, "4");
        }
    }

    #[test]
    fn only_its_cost_sends_a_query_away() {
        let pick = |text: &str| {
            let query = RowTextQuery {
                source: Default::default(),
                index: 0,
            };
            Engine::within_a_frame().answer(&inputs(text), &query)
        };
        assert_eq!(pick("e\u{301}🇫🇷\nab"), Ok(("e\u{301}🇫🇷".into(), false)));
        for heavy in [
            "ab\n".repeat(10_000),
            "((ab)^9000 c)^2".into(),
            "(abc)^9000 \n".repeat(300),
        ] {
            assert_eq!(pick(&heavy), Err(Failure::Heavy));
        }
    }
}
