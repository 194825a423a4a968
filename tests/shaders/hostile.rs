//! Modules that are cut short, scrambled, circular or huge.

use spirv::Op;

use super::assembly::*;
use super::*;

fn read_all(words: &[u32]) -> Result<(), Unreadable> {
    let module = Module::read(words)?;
    for (model, name) in module.entry_points() {
        assert!(module.interface(model, name, &mut [(0, u32::MAX), (7, 0)]).is_some());
    }
    Ok(())
}

#[test]
fn a_module_that_is_cut_short_is_unreadable() {
    let words = words("lighting-glslang");
    for length in 0..words.len() {
        assert!(read_all(&words[..length]).is_err(), "{length} words");
    }
    assert_eq!(read_all(&words), Ok(()));
}

#[test]
fn a_function_within_a_function_is_malformed() {
    let mut words = Words::new(FIRST_FREE);
    words.function(MAIN).function(6).end();
    assert_eq!(read_all(&words.0), Err(Unreadable::Malformed));
}

#[test]
fn scrambled_modules_give_no_panic() {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut read, mut refused) = (0, 0);
    for name in ["subpass", "layered", "lighting-glslang", "lighting-naga", "lighting-slang"] {
        let sound = words(name);
        for _ in 0..2000 {
            let mut words = sound.clone();
            for _ in 0..random.u32(1..6) {
                let other = sound[random.usize(..sound.len())];
                let value = random.choice([0, u32::MAX, other, random.clone().u32(..100)]).unwrap();
                words[random.usize(..sound.len())] = value;
            }
            *if read_all(&words).is_ok() { &mut read } else { &mut refused } += 1;
        }
    }
    assert!(read > 1000 && refused > 1000, "{read} read, {refused} refused");
}

#[test]
fn what_is_past_a_limit_is_refused() {
    assert_eq!(read_all(&vec![0; MOST_WORDS + 1]), Err(Unreadable::TooLarge));
    assert_eq!(read_all(&vec![0; MOST_WORDS]), Err(Unreadable::NotSpirv));
    assert_eq!(read_all(&Words::new(u32::MAX).function(MAIN).end().0), Err(Unreadable::Malformed));
    let bounded = |bound| read_all(&Words::new(bound).function(MAIN).end().0);
    assert_eq!([4_194_303, 4_194_304].map(bounded), [Ok(()), Err(Unreadable::Malformed)]);
}

/// Work that grew with the square of the calls, or a stack frame for each, would never end.
#[test]
fn an_image_is_traced_round_a_long_circle_of_calls() {
    const COUNT: u32 = 200_000;
    let function = |index: u32| FIRST_FREE + 2 * (index % COUNT);
    for sampling in [0, COUNT - 1] {
        let mut words = Words::new(FIRST_FREE + 2 * COUNT);
        words.function(MAIN).add(Op::Load, &[IMAGE_TYPE, 6, IMAGE]);
        words.add(Op::FunctionCall, &[0, 7, function(1), 6]).end();
        for index in 0..COUNT {
            let parameter = function(index) + 1;
            words.function(function(index)).add(Op::FunctionParameter, &[IMAGE_TYPE, parameter]);
            if index == sampling {
                words.add(Op::ImageFetch, &[0, 8, parameter, 0]);
            }
            words.add(Op::FunctionCall, &[0, 7, function(index + 1), parameter]).end();
        }
        assert_eq!(uses(&fragment(&words.0, &mut [])), ["0.0[0] sample"]);
    }
}

#[test]
fn any_instruction_may_lack_operands() {
    let operands = [IMAGE_TYPE, 6, IMAGE, 0, 0, 0];
    for op in (0..=u16::MAX).filter_map(|number| Op::from_u32(number.into())) {
        for count in 0..operands.len() {
            let given = &operands[..count];
            let outside = read_all(&Words::new(FIRST_FREE).add(op, given).function(MAIN).end().0);
            let inside = read_all(&Words::new(FIRST_FREE).function(MAIN).add(op, given).end().0);
            match (op, count) {
                (Op::Name, 0) => assert_eq!(outside, Err(Unreadable::Malformed)),
                (Op::Load, 0..3) => assert_eq!(inside, Err(Unreadable::Malformed)),
                _ => {}
            }
        }
    }
}
