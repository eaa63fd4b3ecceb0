package org.pemax.report.document;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Lays a report out on A4. The same markup always gives the same bytes. */
final class Pdf {
  static final String FONT = "Source Sans 3";
  static final String REGULAR = "fonts/SourceSans3-Regular.ttf";
  private static final String BOLD = "fonts/SourceSans3-SemiBold.ttf";

  static {
    // Its messages can quote the text of a closed report.
    XRLog.setLoggingEnabled(false);
    FontMappers.set(new NoSystemFonts());
  }

  private Pdf() {}

  static byte[] of(String xhtml) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument();
        TrueTypeFont regular = Assets.font(REGULAR);
        TrueTypeFont bold = Assets.font(BOLD);
        PdfBoxRenderer renderer =
            new PdfRendererBuilder()
                .usePDDocument(document)
                .withHtmlContent(xhtml, null)
                .withProducer("pemax")
                .useExternalResourceAccessControl(
                    (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                .useFont(embedded(document, regular), FONT, 400, FontStyle.NORMAL, true)
                .useFont(embedded(document, bold), FONT, 600, FontStyle.NORMAL, true)
                .useReplacementText("?")
                .useSVGDrawer(new SvgPainter())
                .buildPdfRenderer()) {
      renderer.layout();
      renderer.createPDFWithoutClosing();
      // By default, both come from the clock.
      document.getDocumentInformation().setCreationDate(null);
      document.setDocumentId((long) xhtml.hashCode());
      document.getDocumentCatalog().setLanguage("en");
      document.save(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static PDFontSupplier embedded(PDDocument document, TrueTypeFont font)
      throws IOException {
    return new PDFontSupplier(PDType0Font.load(document, font, true));
  }
}
