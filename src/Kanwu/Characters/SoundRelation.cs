namespace Kanwu.Characters;

/// <summary>How two readings are related, closest first.</summary>
internal enum SoundRelation : byte
{
    /// <summary>The same syllable and tone.</summary>
    Same,

    /// <summary>The same syllable in another tone.</summary>
    OtherTone,

    /// <summary>Sounds that many accents merge: z and zh, n and l, in and ing.</summary>
    Near,

    /// <summary>Sounds that learners confuse: b and p, j and zh, u and ü.</summary>
    Learner,

    /// <summary>One slip of the finger apart, in pinyin or Zhuyin.</summary>
    Keyboard,

    /// <summary>Only the initial, or only the rhyme, is shared.</summary>
    Partial,

    None,
}
