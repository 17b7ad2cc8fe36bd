package photo

import (
	"bufio"
	"bytes"
	"image"
	"image/draw"
	"image/jpeg"
	"image/png"
	"slices"

	"github.com/kovidgoyal/imaging"
	"github.com/kovidgoyal/imaging/nrgb"

	"madness/blog/internal/content/picture"
	"madness/blog/internal/source"
)

const quality = 80

// resize decodes a file once, and encodes it in each of some ascending widths.
func resize(file source.File, h header, widths []int) (map[int][]byte, error) {
	pixels, err := decode(file, h)
	if err != nil {
		return nil, err
	}
	isOpaque := imaging.IsOpaque(pixels)
	copies := map[int][]byte{}
	for _, width := range slices.Backward(widths) { // each is made from the last, which is quicker
		across, down := width, h.heightAt(width)
		if h.orientation >= picture.FirstTurned {
			across, down = down, across
		}
		pixels = imaging.ResizeWithOpacity(halved(pixels, across), across, down, imaging.CatmullRom, isOpaque)
		copies[width], err = encode(upright(pixels, h.orientation), h)
		if err != nil {
			return nil, err
		}
	}
	return copies, nil
}

// decode converts no colours, since the copies carry the file's profile.
func decode(file source.File, h header) (image.Image, error) {
	in, err := file.Open()
	if err != nil {
		return nil, err
	}
	defer source.Done(in)
	if h.isPNG {
		return png.Decode(bufio.NewReader(in))
	}
	return jpeg.Decode(in)
}

// halved spares the filter three quarters of a camera's pixels, if that leaves
// enough for a width. Their colour is stored at half the size already.
func halved(pixels image.Image, width int) image.Image {
	full, ok := pixels.(*image.YCbCr)
	if !ok || full.SubsampleRatio != image.YCbCrSubsampleRatio420 {
		return pixels
	}
	size := full.Rect.Size().Div(2)
	if size.X < width*5/4 || size.Y == 0 {
		return pixels
	}
	half := &image.YCbCr{Rect: image.Rectangle{Max: size}, SubsampleRatio: image.YCbCrSubsampleRatio444,
		Y: make([]byte, size.X*size.Y), YStride: size.X, Cb: full.Cb, Cr: full.Cr, CStride: full.CStride}
	for y := range size.Y {
		upper, lower := full.Y[2*y*full.YStride:], full.Y[(2*y+1)*full.YStride:]
		for x := range size.X {
			sum := int(upper[2*x]) + int(upper[2*x+1]) + int(lower[2*x]) + int(lower[2*x+1])
			half.Y[y*size.X+x] = byte((sum + 2) / 4)
		}
	}
	return half
}

// upright does what an Exif orientation asks of a viewer.
func upright(pixels image.Image, orientation int) image.Image {
	turns := map[int]func(image.Image) image.Image{
		2: imaging.FlipH, 3: imaging.Rotate180, 4: imaging.FlipV,
		5: imaging.Transpose, 6: imaging.Rotate270, 7: imaging.Transverse, 8: imaging.Rotate90,
	}
	if turn := turns[orientation]; turn != nil {
		return turn(pixels)
	}
	return pixels
}

// encode writes no metadata but the colours'.
func encode(pixels image.Image, h header) ([]byte, error) {
	pixels = forEncoder(pixels, h.isGray)
	var out bytes.Buffer
	if h.isPNG {
		const afterHeader = len(pngSignature) + 25
		if err := png.Encode(&out, pixels); err != nil {
			return nil, err
		}
		return slices.Insert(out.Bytes(), afterHeader, h.colours...), nil
	}
	if err := jpeg.Encode(&out, pixels, &jpeg.Options{Quality: quality}); err != nil {
		return nil, err
	}
	return slices.Insert(out.Bytes(), len("\xFF\xD8"), h.colours...), nil
}

// forEncoder gives the pixels a type that Go's encoders are quick with.
func forEncoder(pixels image.Image, isGray bool) image.Image {
	if isGray {
		gray := image.NewGray(pixels.Bounds())
		draw.Draw(gray, gray.Rect, pixels, gray.Rect.Min, draw.Src)
		return gray
	}
	packed, ok := pixels.(*nrgb.Image)
	if !ok {
		return pixels
	}
	wide := image.NewRGBA(packed.Rect)
	for y := range packed.Rect.Dy() {
		from, to := packed.Pix[y*packed.Stride:], wide.Pix[y*wide.Stride:]
		for x := range packed.Rect.Dx() {
			to[4*x], to[4*x+1], to[4*x+2], to[4*x+3] = from[3*x], from[3*x+1], from[3*x+2], 0xFF
		}
	}
	return wide
}
