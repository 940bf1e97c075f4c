using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace QraGis.Formats.GeoPackage;

/// <summary>
/// Inserts a known number of rows, many to a statement and bound by position. That is several times faster than single
/// rows with named parameters.
/// </summary>
internal sealed class BulkInsert : IDisposable
{
    private const int ValuesPerBatch = 400;

    private readonly sqlite3 database;
    private readonly sqlite3_stmt single;
    private readonly sqlite3_stmt? batch;
    private readonly int rowsPerBatch;
    private int rowsToCome;
    private int rowsBound;
    private int next = 1;

    public BulkInsert(Database target, string table, int columns, int rows)
    {
        database = target.Connection.Handle!;
        rowsToCome = rows;
        rowsPerBatch = Math.Max(1, ValuesPerBatch / columns);
        single = Prepare(table, columns, rows: 1);
        batch = rows >= 2 * rowsPerBatch ? Prepare(table, columns, rowsPerBatch) : null;
    }

    private sqlite3_stmt Statement => batch is not null && rowsToCome >= rowsPerBatch ? batch : single;

    public BulkInsert Add(long value) => Check(raw.sqlite3_bind_int64(Statement, next++, value));

    public BulkInsert Add(double value) => Check(raw.sqlite3_bind_double(Statement, next++, value));

    public BulkInsert AddNull() => Check(raw.sqlite3_bind_null(Statement, next++));

    public BulkInsert Add(object? value) =>
        value switch
        {
            null => AddNull(),
            double number => Add(number),
            long number => Add(number),
            bool flag => Add(flag ? 1L : 0L),
            byte[] blob => Check(raw.sqlite3_bind_blob(Statement, next++, blob)),
            _ => Check(raw.sqlite3_bind_text(Statement, next++, ValueText.Of(value))),
        };

    public void EndRow()
    {
        var statement = Statement;
        rowsBound++;
        if (statement == single || rowsBound == rowsPerBatch)
        {
            Check(raw.sqlite3_step(statement));
            Check(raw.sqlite3_reset(statement));
            rowsToCome -= rowsBound;
            rowsBound = 0;
            next = 1;
        }
    }

    /// <summary>Fails unless every row was given, so that none can stay behind in a batch.</summary>
    public void End()
    {
        if (rowsToCome != 0)
        {
            throw new InvalidOperationException("A layer gave another number of features than it counts.");
        }
    }

    public void Dispose()
    {
        single.Dispose();
        batch?.Dispose();
    }

    private sqlite3_stmt Prepare(string table, int columns, int rows)
    {
        var row = $"({string.Join(',', Enumerable.Repeat('?', columns))})";
        var sql = $"INSERT INTO {Database.Quote(table)} VALUES {string.Join(',', Enumerable.Repeat(row, rows))}";
        Check(raw.sqlite3_prepare_v2(database, sql, out var prepared));
        return prepared;
    }

    private BulkInsert Check(int result)
    {
        if (result != raw.SQLITE_OK)
        {
            SqliteException.ThrowExceptionForRC(result, database);
        }

        return this;
    }
}
