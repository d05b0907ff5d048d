package umbra.web.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

public class RecordBuilderTest {
    public record Size(Integer width, Integer height) {}

    public record Request(String name, Size size) {}

    @Test
    void aDefaultIsEchoedAndAGivenValueStays() {
        RecordBuilder<Size> size = RecordBuilder.from(new Size(8, null));
        assertThat(size.fill(Size::width, 1280)).isEqualTo(8);
        assertThat(size.fill(Size::height, 720)).isEqualTo(720);
        assertThat(size.build()).isEqualTo(new Size(8, 720));
    }

    @Test
    void aRequestHasTheChangesOfAllWhoFilledItsNestedRecord() {
        RecordBuilder<Request> request = RecordBuilder.from(new Request("a", null));
        RecordBuilder<Size> first = request.nested(Request::size);
        request.nested(Request::size).fill(Size::height, 2);
        first.fill(Size::width, 1);
        assertThat(request.get(Request::size)).isEqualTo(new Size(1, 2));
        assertThat(request.build()).isEqualTo(new Request("a", new Size(1, 2)));
    }

    @Test
    void anOptionalRecordThatIsLeftOutStaysSo() {
        RecordBuilder<Request> request = RecordBuilder.from(new Request("a", null));
        assertThat(request.nestedIfGiven(Request::size)).isEmpty();
        assertThat(request.build()).isEqualTo(new Request("a", null));
    }
}
