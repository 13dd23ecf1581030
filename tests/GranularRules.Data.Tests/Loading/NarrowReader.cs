using System.Collections;
using System.Data.Common;
using System.Diagnostics.CodeAnalysis;

namespace GranularRules.Data.Tests;

/// <summary>
/// Customers c1 to c3, of whom the first has a value of x that is given only to a caller who names its type.
/// </summary>
[SuppressMessage("Design", "CA1010", Justification = "The base class chooses the interfaces.")]
internal sealed class NarrowReader(object value) : DbDataReader
{
    public const string Refusal = "The value does not fit";

    private int row;

    public override int FieldCount => 2;
    public override bool IsClosed => false;
    public override bool HasRows => true;
    public override int Depth => 0;
    public override int RecordsAffected => -1;

    public override object this[int ordinal] => GetValue(ordinal);
    public override object this[string name] => throw Unused();

    public override bool Read() => ++row <= 3;

    public override string GetName(int ordinal) => ordinal == 0 ? "customer" : "x";

    public override object GetValue(int ordinal) =>
        (ordinal, row) switch
        {
            (0, _) => $"c{row}",
            (_, 1) => throw new OverflowException(Refusal),
            _ => DBNull.Value,
        };

    public override T GetFieldValue<T>(int ordinal) => (T)value;

    public override bool GetBoolean(int ordinal) => throw Unused();

    public override byte GetByte(int ordinal) => throw Unused();

    public override char GetChar(int ordinal) => throw Unused();

    public override string GetDataTypeName(int ordinal) => throw Unused();

    public override DateTime GetDateTime(int ordinal) => throw Unused();

    public override decimal GetDecimal(int ordinal) => throw Unused();

    public override double GetDouble(int ordinal) => throw Unused();

    public override Type GetFieldType(int ordinal) => throw Unused();

    public override float GetFloat(int ordinal) => throw Unused();

    public override Guid GetGuid(int ordinal) => throw Unused();

    public override short GetInt16(int ordinal) => throw Unused();

    public override int GetInt32(int ordinal) => throw Unused();

    public override long GetInt64(int ordinal) => throw Unused();

    public override string GetString(int ordinal) => throw Unused();

    public override long GetBytes(int ordinal, long dataOffset, byte[]? buffer, int bufferOffset, int length) =>
        throw Unused();

    public override long GetChars(int ordinal, long dataOffset, char[]? buffer, int bufferOffset, int length) =>
        throw Unused();

    public override IEnumerator GetEnumerator() => throw Unused();

    public override int GetOrdinal(string name) => throw Unused();

    public override int GetValues(object[] values) => throw Unused();

    public override bool IsDBNull(int ordinal) => throw Unused();

    public override bool NextResult() => throw Unused();

    private static NotImplementedException Unused() => new();
}
