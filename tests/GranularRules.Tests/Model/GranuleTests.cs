namespace GranularRules.Tests;

public class GranuleTests
{
    private static readonly InformationSystem Customers = Examples.Toy.Source;

    private static readonly InformationSystem Mixed = new(
        "films",
        ["f0", "f1", "f2", "f3"],
        [
            AttributeColumn.Ordinary("sequel", ["0", null, "0", ""]),
            AttributeColumn.Flag("color", [true, false, true, false]),
            AttributeColumn.MultiValued(
                "genre",
                [
                    ["war", "drama", "war"],
                    ["drama"],
                    ["drama", "war"],
                    null,
                ]
            ),
        ]
    );

    [Theory]
    [InlineData("<35", "Age<35")]
    [InlineData("<=35", "Age<=35")]
    [InlineData(">=65", "Age>=65")]
    [InlineData("≥65", "Age≥65")]
    [InlineData("35..44", "Age=35..44")]
    public void ValueThatIsAComparison_IsShownWithoutTheEqualsSign_AndBothFormsParse(string value, string shown)
    {
        var table = new InformationSystem(
            "people",
            ["1"],
            [AttributeColumn.Ordinary("Age", [value]), AttributeColumn.Ordinary("a<b", ["<c"])]
        );
        var rule = new Mmer(table, table, new Relation(1, 1, [(0, 0)])).Rule($"Age={value}", "a<b=<c");

        Assert.Contains($"with {shown} (", rule.Sentence(tc: 1), StringComparison.Ordinal);
        Assert.Contains("with a<b=<c (", rule.Sentence(tc: 1), StringComparison.Ordinal);
        Assert.Equal($"Age={value}", rule.Source.ToString());
        Assert.Equal(rule.Source.With("a<b=<c"), table.Granule($"{shown} & a<b=<c"));
    }

    [Fact]
    public void Granule_Men_HasThePapersIntensionExtensionAndSupport()
    {
        var men = Customers.Granule("Gender=Male");
        Assert.Equal([new AttributeValue("Gender", "Male")], men.Intension);
        Assert.Equal(["Ron", "Shun", "Wang"], men.Labels);
        Assert.Equal((3, 0.6, true, false), (men.Size, men.Support, men.Contains(0), men.Contains(1)));
    }

    [Fact]
    public void Granules_EachKindOfAttribute_DescribesOnlyWhatIsPresent() =>
        Assert.Equal(
            [("sequel=0", 0.5), ("color=1", 0.5), ("genre=drama", 0.75), ("genre=war", 0.5)],
            Mixed.Granules(0.01, new() { MaxLength = 1 }).Select(g => (g.ToString(), g.Support))
        );

    [Fact]
    public void Granule_LooselyTyped_IsWrittenInColumnOrder() =>
        Assert.Equal(
            "color=1 & genre=drama & genre=war",
            Mixed.Granule(" GENRE = War&color &genre=drama & genre=war").ToString()
        );

    [Fact]
    public void Equals_TwoDescriptionsOfOneExtension_AreTwoGranules()
    {
        Granule young = Customers.Granule("Age=20..29");
        Granule fewCars = Customers.Granule("NumCars=0..1");
        Assert.Equal(young.Labels.ToArray(), fewCars.Labels);
        Assert.NotEqual(young, fewCars);
        Assert.False(young.IsFinerThan(fewCars) || young.IsCoarserThan(fewCars) || young.IsFinerThan(young));
    }

    [Fact]
    public void WithAndWithout_Men_ZoomInAndOut()
    {
        var men = Customers.Granule("Gender=Male");
        var chinese = men.With("Country=China");
        Assert.Equal(["Shun", "Wang"], chinese.Labels);
        Assert.True(chinese.IsFinerThan(men) && men.IsCoarserThan(chinese) && !men.IsFinerThan(chinese));
        Assert.Single(new HashSet<Granule> { men, chinese.Without("Country") });
        Assert.Throws<ArgumentException>(() => men.Without("Gender"));
    }

    [Theory]
    [InlineData("", typeof(FormatException), "is not a granule")]
    [InlineData("Gender", typeof(FormatException), "a=v & b=w")]
    [InlineData("Gender=Male &", typeof(FormatException), "is not a granule")]
    [InlineData("Gender=Male\\", typeof(FormatException), "backslash")]
    [InlineData("Sex=Male", typeof(ArgumentException), "They have: Age, Gender")]
    [InlineData("Gender=M", typeof(ArgumentException), "It has: Female, Male")]
    [InlineData("Gender=Male & Gender=Female", typeof(ArgumentException), "one value an object")]
    public void Granule_BadText_SaysWhatIsWrong(string text, Type error, string message) =>
        Assert.Contains(message, Assert.Throws(error, () => Customers.Granule(text)).Message);

    [Fact]
    public void ToString_AwkwardNamesAndValues_ParsesBack()
    {
        string[] pieces =
        [
            "&",
            "=",
            ",",
            "\"",
            "'",
            "\\",
            " ",
            "\t",
            "\n",
            "\r",
            "\u00a0",
            "n",
            "r",
            "a",
            "A",
            "1",
            "|",
            "男",
            "😀",
            " & ",
        ];
        var random = new Random(7);
        string Text() => string.Concat(random.GetItems(pieces, random.Next(1, 5)));
        for (var i = 0; i < 500; i++)
        {
            var table = new InformationSystem(
                "objects",
                ["o0", "o1"],
                [
                    AttributeColumn.Ordinary($"{Text()}x{Text()}", [Text(), Text()]),
                    AttributeColumn.Flag($"y{Text()}", [true, false]),
                    AttributeColumn.MultiValued(
                        $"{Text()}z",
                        [
                            [Text(), Text()],
                            [Text()],
                        ]
                    ),
                ]
            );
            Assert.All(table.Granules(0.5), granule => Assert.Equal(granule, table.Granule(granule.ToString())));
        }
    }

    [Theory]
    [InlineData("Gender", "0,2,4 1,3")]
    [InlineData("Age Gender", "0,2 1 3 4")]
    [InlineData("", "0,1,2,3,4")]
    public void EquivalenceClasses_Toy_PartitionTheCustomers(string attributes, string expected) =>
        Assert.Equal(expected, Classes(Customers, attributes.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    [Theory]
    [InlineData("sequel", "0,2 1 3")]
    [InlineData("color", "0,2 1,3")]
    [InlineData("genre", "0,2 1 3")]
    public void EquivalenceClasses_MissingValue_MatchesNothing(string attribute, string expected) =>
        Assert.Equal(expected, Classes(Mixed, attribute));

    [Fact]
    public void InformationSystem_InconsistentColumns_IsRefused()
    {
        var flag = AttributeColumn.Flag("f", [true, false]);
        Assert.Contains(
            "'a' appears twice",
            Assert.Throws<ArgumentException>(() => new InformationSystem("rows", ["a", "a"], [flag])).Message
        );
        Assert.Contains(
            "'f' has 2 rows",
            Assert.Throws<ArgumentException>(() => new InformationSystem("rows", ["a"], [flag])).Message
        );
        Assert.Contains(
            "called 'f'",
            Assert.Throws<ArgumentException>(() => new InformationSystem("rows", ["a", "b"], [flag, flag])).Message
        );
        Assert.Contains(
            "1 labels",
            Assert.Throws<ArgumentException>(() => new InformationSystem("rows", ["a", "b"], [flag], ["A"])).Message
        );
    }

    private static string Classes(InformationSystem table, params string[] attributes) =>
        string.Join(' ', table.EquivalenceClasses(attributes).Select(block => string.Join(',', block)));
}
