using System.Runtime.InteropServices;
using System.Text;

namespace Kanwu.Train.Ranking;

/// <summary>LightGBM's C interface, which unlike its .NET wrapper takes monotone constraints.</summary>
internal static partial class LightGbm
{
    private const string Library = "lib_lightgbm";
    private const int Float32 = 0;

    /// <summary>Trains a model and returns it in LightGBM's text format.</summary>
    public static string Train(float[] rows, float[] labels, float[] weights, string parameters, int trees)
    {
        Check(
            LGBM_DatasetCreateFromMat(
                rows,
                Float32,
                labels.Length,
                rows.Length / labels.Length,
                1,
                parameters,
                0,
                out var dataset
            )
        );
        Check(LGBM_DatasetSetField(dataset, "label", labels, labels.Length, Float32));
        Check(LGBM_DatasetSetField(dataset, "weight", weights, weights.Length, Float32));
        Check(LGBM_BoosterCreate(dataset, parameters, out var booster));
        for (var tree = 0; tree < trees; tree++)
            Check(LGBM_BoosterUpdateOneIter(booster, out _));
        Check(LGBM_BoosterSaveModelToString(booster, 0, -1, 0, 0, out var length, []));
        var text = new byte[length];
        Check(LGBM_BoosterSaveModelToString(booster, 0, -1, 0, length, out _, text));
        Check(LGBM_BoosterFree(booster));
        Check(LGBM_DatasetFree(dataset));
        return Encoding.UTF8.GetString(text);
    }

    private static void Check(int status)
    {
        if (status != 0)
            throw new KanwuException($"LightGBM failed: {Marshal.PtrToStringUTF8(LGBM_GetLastError())}");
    }

    [LibraryImport(Library)]
    private static partial nint LGBM_GetLastError();

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int LGBM_DatasetCreateFromMat(
        [In] float[] data,
        int type,
        int rows,
        int columns,
        int isRowMajor,
        string parameters,
        nint reference,
        out nint dataset
    );

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int LGBM_DatasetSetField(
        nint dataset,
        string name,
        [In] float[] values,
        int count,
        int type
    );

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int LGBM_BoosterCreate(nint dataset, string parameters, out nint booster);

    [LibraryImport(Library)]
    private static partial int LGBM_BoosterUpdateOneIter(nint booster, out int finished);

    [LibraryImport(Library)]
    private static partial int LGBM_BoosterSaveModelToString(
        nint booster,
        int start,
        int count,
        int importanceType,
        long capacity,
        out long length,
        [Out] byte[] text
    );

    [LibraryImport(Library)]
    private static partial int LGBM_BoosterFree(nint booster);

    [LibraryImport(Library)]
    private static partial int LGBM_DatasetFree(nint dataset);
}
