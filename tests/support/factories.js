/** Every factory's block: bare, with the built-in defaults, and with every key that it takes. */
import * as library from 'broadsheet';

const sides = { top: 1, right: 2, bottom: 3, left: 0 };
const around = { styles: { margin: { top: 5, bottom: 6 } } };
const styles = { padding: sides, margin: sides, backgroundColor: '#fafafa' };
const font = { fontSize: 18, fontFamily: '"Open Sans", serif' };
const lettering = { ...font, styles, color: '#112233', textAlign: 'right' };
const url = 'https://example.test/?a=1&b="2"--';

const FULL = {
	title: { ...lettering, content: 'A <em>title</em>', level: 3 },
	paragraph: { ...lettering, content: '<p>One &amp; two</p><p>Three</p>' },
	image: {
		styles: { padding: sides, margin: sides },
		src: 'https://example.test/a.png',
		alt: 'A "cat" <b>',
		width: 200,
		align: 'center',
		linkUrl: url,
	},
	button: {
		...font,
		styles,
		text: 'Press',
		url,
		backgroundColor: '#003300',
		textColor: '#ffffff',
		borderRadius: 0,
		buttonPadding: sides,
	},
	divider: { ...around, color: '#cc0000', thickness: 3 },
	section: { styles, children: [ library.createParagraphBlock( { content: 'Inside' } ) ] },
	video: { ...around, url: 'https://example.test/a.mp4', thumbnailUrl: 'https://example.test/v.png' },
	social: {
		styles,
		align: 'center',
		iconStyle: 'rounded',
		icons: [
			{ platform: 'github', url },
			{ platform: 'email', url: 'me@example.test', label: 'Write' },
		],
	},
	spacer: { ...around, height: 37 },
	html: { content: '<p>Own HTML</p>' },
	menu: { ...lettering, items: [ { text: 'Shop', url } ], separator: '|' },
	table: { ...font, styles, color: '#112233', rows: [ { cells: [ { content: 'Left' }, { content: 'Right' } ] } ] },
};

const metadata = { broadsheet: { hiddenOn: 'phone' } };

export const everyBlock = [
	...Object.entries( FULL ).flatMap( ( [ type, values ] ) => [
		library.createBlock( type ),
		library.createBlock( type, library.DEFAULT_BLOCK_DEFAULTS ),
		library.createBlock( type, {}, { ...values, metadata } ),
	] ),
	library.createColumnsBlock( {
		columns: [
			{ width: 100 / 3, children: [ library.createTitleBlock( { content: 'Narrow' } ) ] },
			{ children: [] },
		],
	} ),
	library.createCustomBlock( 'broadsheet-product', { name: 'Teapot' } ),
];
