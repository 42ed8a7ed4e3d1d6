using System.Text.RegularExpressions;
using GridMaint.Input;
using GridMaint.Input.Networks;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Input;

/// <summary>A sound workbook with one thing changed, as exporters change it. Its first sheet, s0, is the types.</summary>
public class WorkbookVariantTests : ReadingTests
{
    private const string Links = "xl/_rels/workbook.xml.rels";
    private const string Main = "xl/workbook.xml";
    private const string Styles = "xl/styles.xml";
    private const string Texts = "xl/sharedStrings.xml";
    private const string Types = "xl/worksheets/s0.xml";
    private const string Rate = "<c r='C2'><v>0.06</v></c>";
    private const string Line = "<c r='A2' t='s'><v>3</v></c>";

    private static readonly Lazy<string> Clean = new(() => CleanHash);

    // The first argument is a pattern for the parts' paths, and the second one for their content.
    [TestCase(Links, "worksheets/", @"worksheets\")]
    [TestCase(Links, "Target='", "Target='/xl/")]
    [TestCase(Links, "Target='", "Target='xl/")]
    [TestCase(Links, "Target='", "Target='./")]
    [TestCase(Links, "Target='", "Target='../xl/")]
    [TestCase(Links, "worksheets/s", "Worksheets/S")]
    [TestCase(Links, "s0", "%730")]
    [TestCase(Links, "<Relationship Id='(text|styles)'[^>]*>", "")]
    [TestCase(Links, "sharedStrings.xml", "gone.xml")]
    [TestCase(Links, "Type='[^']*'", "")]
    [TestCase(Links, "<Relationship Id='styles'[^>]*>", "$0$0")]
    [TestCase(Links, "</Rel", "<Relationship/></Rel")]
    [TestCase(Links, " xmlns='[^']*'", "")]
    [TestCase("workbook.xml", "d='r(\\d)", "d='$1 a")]
    [TestCase("^_rels", "xl/workbook", "/xl/workbook")]
    [TestCase("^_rels", "xl/workbook", @"xl\workbook")]
    [TestCase("^_rels", "xl/workbook", "gone")]
    [TestCase("^_rels", "</Rel", "&</Rel")]
    [TestCase("Content_Types", "<Override[^>]*>", "")]
    [TestCase("Content_Types", "[^']*worksheet\\+xml", "application/xml")]
    [TestCase("Content_Types", "sheet.main", "template.main")]
    [TestCase("Content_Types", "</Types>", "")]
    [TestCase(".", "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006", "purl.oclc.org/ooxml/$1")]
    [TestCase(".", "(</\\w+>|/>)<", "$1\r\n  <")]
    [TestCase(".", "^", "<?xml version='1.0' encoding='UTF-16'?>")]
    [TestCase(Texts, "^(.*)</sst>", "<?xml version='1.0' encoding='windows-1252'?>$1<si><t>ação</t></si></sst>")]
    [TestCase(Main, "r:id", "xmlns:q='http://schemas.openxmlformats.org/officeDocument/2006/relationships' q:id")]
    [TestCase(Main, " sheetId='\\d'", "")]
    [TestCase(Main, " sheetId", " state='veryHidden' sheetId")]
    [TestCase(Main, "</sheets>", "<sheet name='Module1' sheetId='9' r:id=''/></sheets>")]
    [TestCase(Main, "</sheets>", "</sheets><calcPr fullCalcOnLoad='yes'/>")]
    [TestCase(Styles, "<xf numFmtId='0'/>", "<xf/>")]
    [TestCase(Styles, "numFmtId='0'", "numFmtId=''")]
    [TestCase(Styles, "numFmtId='0'", "numFmtId='200'")]
    [TestCase(Styles, "<numFmts>", "<numFmts><numFmt formatCode='yyyy'/>")]
    [TestCase(Styles, "<cellXfs>.*</cellXfs>", "")]
    [TestCase(Styles, "<cellXfs>", "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs>")]
    [TestCase(Styles, "</cellXfs>", "</cellXfs><dxfs><dxf><numFmt numFmtId='0' formatCode='yyyy'/></dxf></dxfs>")]
    [TestCase(Texts, "<t>line</t>", "<r><t>li</t></r><r><rPr><b/></rPr><t>ne</t></r><rPh><t>x</t></rPh>")]
    [TestCase(Texts, "<t>line</t>", "<t xml:space='preserve'> <![CDATA[line]]>_x000D_\n</t>")]
    [TestCase(Texts, "</sst>", "<si/><si><t/></si></sst>")]
    [TestCase(Texts, "</sst>", "<si><t>&#1;</t></si></sst>")]
    [TestCase(Types, "<row r='\\d'", "<row")]
    [TestCase(Types, "<row r='\\d'", "<row r=''")]
    [TestCase(Types, "<row ", "<row spans='1:1' hidden='1' ht='' ")]
    [TestCase(Types, " r='\\w+'", "")]
    [TestCase(Types, "<c r='(\\w)\\d'", "<c r='$1'")]
    [TestCase(Types, "<c r='(\\w)", "<c r='$$$1$$")]
    [TestCase(Types, "<c r='C", "<c r='c")]
    [TestCase(Types, "(<row r='1'.*?</row>)(<row r='2'.*?</row>)", "$2$1")]
    [TestCase(Types, Rate, "</row><row r='2'>$0")]
    [TestCase(Types, "(<c r='B2'.*?</c>)(<c r='C2'.*?</c>)", "$2$1")]
    [TestCase(Types, "</sheetData>", "<row r='1048576'><c r='XFD1048576' s='1'/></row></sheetData>")]
    [TestCase(Types, "<sheetData>", "<dimension ref='A1'/><cols><col min='x'/></cols><sheetData>")]
    [TestCase(Types, "</sheetData>", "$0<mergeCells><mergeCell ref=''/><mergeCell/><mergeCell ref='A1'/></mergeCells>")]
    [TestCase(Types, "</sheetData>", "$0<hyperlinks><hyperlink ref='A1' r:id='gone'/></hyperlinks><drawing r:id='gone'/>")]
    [TestCase(Types, "<c ", "<c s='' ")]
    [TestCase(Types, "<c ", "<c s='99' ")]
    [TestCase(Types, "<c ", "<c s='-1' ")]
    [TestCase(Types, Rate, "<c r='C2' t=''><v>0.06</v></c>")]
    [TestCase(Types, Rate, "<c r='C2' t='n'><v> 6E-2 </v></c>")]
    [TestCase(Types, Rate, "<c r='C2'><v>0,06</v></c>")]
    [TestCase(Types, Rate, "<c r='C2'><f t='shared' si='0'/><v>5.9999999999999998E-2</v></c>")]
    [TestCase(Types, Rate, "<c r='C2'><v>0.06</v><f>A9</f></c>")]
    [TestCase(Types, Rate, "$0<c r='D2' t='s'/><c r='E2' t='s'><v/></c><c r='F2' t='inlineStr'><is/></c>")]
    [TestCase(Types, Line, "<c r='A2' t='s'><v> 3 </v></c>")]
    [TestCase(Types, Line, "<c r='A2' t='str'><f>A9</f><v>line_x000D_</v></c>")]
    [TestCase(Types, Line, "<c r='A2' t='inlineStr'><v>line</v></c>")]
    [TestCase(Types, Line, "<c r='A2'><is><t>line</t></is></c>")]
    [TestCase(Types, Line, "<c r='A2'><v>line</v></c>")]
    public void Is_read_with_another_content(string parts, string pattern, string replacement) =>
        IsRead(Changed(parts, pattern, replacement));

    [Test]
    public void Is_read_with_a_prefix_on_every_element() => IsRead(
        Changed("^xl/[^_]", "</?", "$0x:").ToDictionary(
            part => part.Key, part => part.Value.Contains("<x:") ? part.Value.Replace("xmlns=", "xmlns:x=") : part.Value));

    [TestCase("sharedStrings", "SharedStrings")]
    [TestCase(".+", "/$0")]
    [TestCase("/", @"\")]
    [TestCase("^xl", "XL")]
    [TestCase("Content_Types", "gone")]
    [TestCase("^_rels", "gone")]
    [TestCase("styles", "gone")]
    public void Is_read_with_another_path(string pattern, string replacement) =>
        IsRead(Sound().ToDictionary(part => Regex.Replace(part.Key, pattern, replacement), part => part.Value));

    [TestCase(@"(?<=^|/|')(workbook|sharedStrings|styles)\.xml", "$1 2.xml")]
    [TestCase("xl/", "book/")]
    [TestCase(@"s0\.xml", "seções.xml")]
    public void Is_read_with_parts_that_only_links_find(string pattern, string replacement) => IsRead(
        Sound().ToDictionary(part => Regex.Replace(part.Key, pattern, replacement), part => Regex.Replace(part.Value, pattern, replacement)));

    [TestCase("xl/worksheets/_rels/s0.xml.rels")]
    [TestCase("xl/theme/theme1.xml")]
    [TestCase("docProps/core.xml")]
    [TestCase("xl/media/")]
    public void Is_read_with_a_needless_part_that_is_broken(string path) => IsRead(Sound().Append(new(path, "<a href='?b=1&c=2'>")));

    [TestCase("US$ #,##0.00")]
    [TestCase("0.0 dias")]
    [TestCase("0.00 km;-0.00 km")]
    [TestCase("General km")]
    [TestCase("[$USD] 0.00;[Red]-0.00")]
    [TestCase("_-R$* #,##0.00_-;-R$* #,##0.00_-;_-R$* &quot;-&quot;??_-;_-@_-")]
    [TestCase("@")]
    [TestCase("")]
    public void A_format_with_letters_may_show_a_number(string code) => IsRead(WithFormat(164, code));

    [TestCase(164, "dd/mm/aaaa")]
    [TestCase(164, "[$-411]ge.m.d;@")]
    [TestCase(164, "[h]")]
    [TestCase(164, "mm:ss.00")]
    [TestCase(164, "yyyy-mm-ddT00:00")]
    [TestCase(22, "")]
    [TestCase(27, "")]
    [TestCase(36, "")]
    [TestCase(47, "")]
    [TestCase(50, "")]
    [TestCase(58, "")]
    [TestCase(71, "")]
    [TestCase(81, "")]
    public void A_date_is_refused_as_one(int id, string code) =>
        IsRefused("sheet 'types', row 2", "is a date", Save(WithFormat(id, code)));

    [TestCase(Types, "</row>", "", "part 'xl/worksheets/s0.xml' is damaged")]
    [TestCase(Types, "<v>3</v>", "<v>999</v>", "the text '999', which 'xl/sharedStrings.xml' lacks")]
    [TestCase(Types, "r='C2'", "r='ZZZZZZZZ2'", "beyond the last column")]
    [TestCase(Texts, "line", "a & b", "part 'xl/sharedStrings.xml' is damaged")]
    [TestCase(Main, "</sheets>", "", "part 'xl/workbook.xml' is damaged")]
    [TestCase(Main, "r:id='r0'", "", "part 'xl/workbook.xml' has no link to this sheet")]
    [TestCase(Links, "s0", "gone", "lacks its part 'xl/worksheets/gone.xml'")]
    [TestCase(Links, "</Rel", "&</Rel", "part 'xl/_rels/workbook.xml.rels' is damaged")]
    public void A_refusal_names_the_part_at_fault(string part, string pattern, string replacement, string message)
    {
        var error = Assert.Throws<InputException>(() => Read(Save(Changed($"^{part}$", pattern, replacement))));

        Assert.That(error.Message.Split('\n'), Is.All.Contain(message));
    }

    [Test]
    public void Broken_styles_are_a_doubt()
    {
        Assert.That(ReadNamed(Save(Changed(Styles, "</cellXfs>", ""))).ContentHash, Is.EqualTo(Clean.Value));
        HasWarned(".xlsx", "part 'xl/styles.xml' is damaged");
    }

    [Test]
    public void A_broken_sheet_that_is_not_needed_is_only_named()
    {
        var workbook = Xlsx.OfSmallNetwork();
        workbook.Sheets["notes"] = "<c><v>a & b</v></c>";

        Assert.That(ReadNamed(Save(workbook.Parts())).ContentHash, Is.EqualTo(Clean.Value));
        HasWarned("sheet 'notes'", "is not read");
    }

    [Test]
    public void Exported_workbooks_are_read(
        [Values("part-name-case", "content-types", "empty-style", "needless-parts", "format-letters", "formula-text-escape", "backslash-targets")] string name)
    {
        var network = NetworkReader.Read(Workspace.Bundled($"Fixtures/workbooks/{name}.xlsx")).Network;

        Assert.That((network.Assets.Count, network.Sections.Sum(section => section.Customers)), Is.EqualTo((24, 640)));
        Assert.That(Experiments.NoMaintenance.FecToday(network), Is.EqualTo(0.535313).Within(1e-6));
    }

    private static OrderedDictionary<string, string> Sound() => Xlsx.OfSmallNetwork().Parts();

    private static Dictionary<string, string> Changed(string parts, string pattern, string replacement)
    {
        var changed = Sound().ToDictionary(
            part => part.Key, part => Regex.IsMatch(part.Key, parts) ? Regex.Replace(part.Value, pattern, replacement) : part.Value);
        Assert.That(changed.Values, Is.Not.EqualTo(Sound().Values));
        return changed;
    }

    private static OrderedDictionary<string, string> WithFormat(int id, string code)
    {
        var workbook = Xlsx.OfSmallNetwork().Edit("types", "0.06", "<c s='3'><v>0.06</v></c>");
        workbook.Format = code;
        var parts = workbook.Parts();
        parts[Styles] = parts[Styles].Replace("<xf numFmtId='164'", $"<xf numFmtId='{id}'");
        return parts;
    }

    private string Save(IEnumerable<KeyValuePair<string, string>> parts) => Xlsx.Save(Here["net.xlsx"], parts);

    private void IsRead(IEnumerable<KeyValuePair<string, string>> parts)
    {
        Assert.That(ReadNamed(Save(parts)).ContentHash, Is.EqualTo(Clean.Value));
        Assert.That(Warnings, Is.Empty);
    }
}
