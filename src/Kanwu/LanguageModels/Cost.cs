namespace Kanwu.LanguageModels;

/// <summary>A cost is a negative log-probability in twelfths of a nat, so that a byte holds one.</summary>
internal static class Cost
{
    public const int PerNat = 12;

    public static byte OfLog(double logProbability) =>
        (byte)Math.Clamp(Math.Round(-logProbability * PerNat), 0, byte.MaxValue);

    public static byte Of(double probability) => OfLog(Math.Log(probability));

    public static float Nats(int cost) => cost * (1f / PerNat);
}
