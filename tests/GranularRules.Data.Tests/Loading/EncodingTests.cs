using System.Globalization;

namespace GranularRules.Data.Tests;

public class EncodingTests
{
    [Theory]
    [InlineData("utf-8", "", "Köln/北京/Αθήνα")]
    [InlineData("utf-8", "\uFEFF", "Köln/北京/👩")]
    [InlineData("utf-16", "\uFEFF", "Köln/北京/👩")]
    [InlineData("utf-16BE", "\uFEFF", "Köln/北京/x")]
    [InlineData("utf-16", "", "Köln/北京/x")]
    [InlineData("utf-16BE", "", "Köln/北京/x")]
    [InlineData("windows-1252", "", "Köln/Größe/5 €")]
    [InlineData("windows-1252", "", "São Paulo/ação/l’été")]
    [InlineData("gb18030", "", "男/女/男")]
    [InlineData("gb18030", "", "计算机科学/经济学/人力资源（管理）")]
    [InlineData("gb18030", "\uFEFF", "𠀀/x/y")]
    public void Load_CommonEncoding_IsDetected(string encoding, string mark, string values) =>
        Assert.Equal(values, Shop.Load(Shop.Bytes(Shop.Encode(mark + Table(values), encoding))).Values());

    [Theory]
    [InlineData("gb18030", "女/女/女")]
    [InlineData("gb18030", "A型/B型/O型")]
    [InlineData("windows-1251", "Москва/Казань/Самара")]
    [InlineData("shift_jis", "とうきょう/おおさか/きょうと")]
    [InlineData("euc-kr", "서울 중구/x/y")]
    [InlineData("euc-kr", "서울특별시/부산광역시/대전 인천 제주")]
    public void Load_DoubtfulEncoding_IsRefusedUntilNamed(string encoding, string values)
    {
        var bytes = Shop.Encode(Table(values), encoding);
        Shop.Refuses(() => Shop.Load(Shop.Bytes(bytes)), "line 2", "--encoding");
        Assert.Equal(values, Shop.Load(Shop.Bytes(bytes) with { Encoding = encoding }).Values());
    }

    [Fact]
    public void Load_FirstAccentFarIntoTheFile_IsDecodedAndReported()
    {
        var values = string.Concat(Enumerable.Repeat("plain/", 20_000)) + "Köln";
        var loaded = Shop.Load(Shop.Bytes(Shop.Encode(Table(values), "windows-1252")));
        Assert.Equal(values, loaded.Values());
        loaded.Warns("line 20002", "'Köln' in windows-1252", "--encoding");
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("gb18030")]
    public void Load_CharactersAcrossBufferEnds_StayWhole(string encoding)
    {
        var values = string.Join(
            '/',
            Enumerable.Range(0, 12_000).Select(i => "中国北京大学人民"[..(1 + (i % 7))] + (i % 9 == 0 ? "𠀀" : ""))
        );
        Assert.Equal(values, Shop.Load(Shop.Bytes(Shop.Encode(Table(values), encoding))).Values());
    }

    [Fact]
    public void Load_StrayByteInUtf8_NamesItsLine() =>
        Shop.Refuses(
            () => Shop.Load(Shop.Bytes([.. "id,x\nc1,Köln\nc2,Zürich\nc3,K"u8, 0xF6, .. "ln\n"u8])),
            "line 4",
            "not utf-8"
        );

    [Fact]
    public void Load_UnknownEncodingOrBinaryFile_IsRefused()
    {
        Shop.Refuses(() => Shop.Load(Shop.Bytes([.. "id,x\nc1,a\n"u8]) with { Encoding = "klingon" }), "'klingon'");
        Shop.Refuses(() => Shop.Load(Shop.Bytes([7, 3, 8, 2, 1, 2, 3, 4, 200])), "not text");
    }

    [Fact]
    public void Load_AccentsStoredApart_MatchComposedOnes()
    {
        var loaded = Shop.Load(
            "id,x\nZoe\u0308,Ko\u0308ln\nb,Köln\n",
            buys: "id,product\n" + string.Concat(Enumerable.Repeat("Zoë,p1\nZoe\u0308,p2\n", 80))
        );
        Assert.Equal(("Köln/Köln", "Zoë>p1 Zoë>p2"), (loaded.Values(), loaded.Links()));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("zh-CN")]
    [InlineData("ar-SA")]
    public void Load_AnyCulture_GivesTheSameResultAndReport(string culture)
    {
        static string Run()
        {
            var loaded = Shop.Load(
                "ID;PRICE;DAY;VIP;city\nc1;1.234,5;31.01.2024;YES;Izmir\n"
                    + "c2;-0,25;01.03.2023;no;izmir\nc3;7;15.06.2023;X;Çorum\n",
                buys: "id,product,RATING\nc1,p1,4.5\nc3,p2,3.5\n",
                options: new()
                {
                    Flags = ["vip"],
                    Where = ["rating >= 3.75"],
                    Cuts = new Dictionary<string, Cut>
                    {
                        ["price"] = Cut.EqualWidth(2),
                        ["day"] = Cut.EqualFrequency(2),
                    },
                }
            );
            return $"{loaded.Content()}\n{loaded}\n{loaded.ToHtml()}";
        }
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            var expected = Run();
            CultureInfo.CurrentCulture = new(culture);
            Assert.Equal(expected, Run());
            Assert.StartsWith("c1 city=Izmir day=2023-06-15+ price=617+ vip=1;", expected, StringComparison.Ordinal);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string Table(string values) =>
        "id,x\n" + string.Concat(values.Split('/').Select((value, i) => $"c{i + 1},{value}\n"));
}
