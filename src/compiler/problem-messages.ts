import { __, sprintf } from '@wordpress/i18n';
import { MAX_BLOCK_DEPTH, MAX_HTML_DEPTH } from './limits';

export const messages = {
	'too-large': () => __( 'The email is over the limit of 2 MB of markup, synced patterns included.', 'broadsheet' ),
	'too-deep': () =>
		sprintf(
			/* translators: %d: a number of levels. */
			__( 'Blocks are nested more than %d deep, which is the limit.', 'broadsheet' ),
			MAX_BLOCK_DEPTH
		),
	'html-too-deep': () =>
		sprintf(
			/* translators: %d: a number of levels. */
			__( 'HTML elements are nested more than %d deep, which is the limit.', 'broadsheet' ),
			MAX_HTML_DEPTH
		),
	'broken-delimiter': ( line ) =>
		sprintf(
			/* translators: %s: a line number. */
			__( 'The block comment on line %s never ends.', 'broadsheet' ),
			line
		),
	'renderer-failed': ( reason ) =>
		sprintf(
			/* translators: %s: an error message. */
			__( 'The block could not be rendered: %s', 'broadsheet' ),
			reason
		),
	'too-many-site-blocks': ( limit ) =>
		sprintf(
			/* translators: %s: a number of blocks. */
			__( 'An email can hold at most %s blocks that PHP renders.', 'broadsheet' ),
			limit
		),
	'missing-template': () =>
		__( 'Its template is not on this site. Remove the block, or choose a theme again.', 'broadsheet' ),
	'missing-post': () => __( 'A post that it shows is not there, or is not public.', 'broadsheet' ),
	'sample-image': () => __( 'A grey sample picture is still in the email. Replace it, or remove it.', 'broadsheet' ),
	'foreign-tags': ( source ) =>
		sprintf(
			/* translators: %s: a merge tag. */
			__(
				'The page has a merge tag that cannot be read (%s), so its own tags are sent as they are written.',
				'broadsheet'
			),
			source
		),
	'missing-definition': () =>
		__(
			'The block’s definition is not here. Restore it or remove the block. If a script adds it, open the email in the editor.',
			'broadsheet'
		),
	'missing-renderer': () =>
		__(
			'The block’s renderer is not here. On the command line, give --blocks the directory that holds the block’s folder.',
			'broadsheet'
		),
	'renderer-differs': () =>
		__( 'The site has another version of the block’s renderer than the one given with --blocks.', 'broadsheet' ),
	'renderer-warning': ( message ) => message,
	'compiler-failed': ( reason ) =>
		sprintf(
			/* translators: %s: an error message. */
			__( 'The email could not be compiled: %s', 'broadsheet' ),
			reason
		),
	'unclosed-tag': ( start ) =>
		sprintf(
			/* translators: %s: the start of a merge tag. */
			__(
				'The merge tag that starts “%s” is never closed. To show braces as text, put them in inline code.',
				'broadsheet'
			),
			start
		),
	'invalid-tag': ( tag ) =>
		sprintf(
			/* translators: %s: a merge tag. */
			__( 'The merge tag %s cannot be read.', 'broadsheet' ),
			tag
		),
	'unsupported-tag': ( name ) =>
		sprintf(
			/* translators: %s: the name of a Liquid tag. Leave the other names as they are. */
			__(
				'The Liquid tag “%s” cannot be used in an email. These can: if, elsif, else, unless, case, when, for, raw.',
				'broadsheet'
			),
			name
		),
	'unsupported-filter': ( name ) =>
		sprintf(
			/* translators: %s: the name of a Liquid filter. */
			__( 'The Liquid filter “%s” cannot be used in an email.', 'broadsheet' ),
			name
		),
	'filter-arguments': ( name ) =>
		sprintf(
			/* translators: %s: the name of a Liquid filter. */
			__( 'The filter “%s” does not take those arguments.', 'broadsheet' ),
			name
		),
	'unpaired-tag': ( tag ) =>
		sprintf(
			/* translators: %s: a merge tag. */
			__( '%s has no matching tag in this block. To hide whole blocks, use a display condition.', 'broadsheet' ),
			tag
		),
	'tag-crosses-element': ( tag ) =>
		sprintf(
			/* translators: %s: a merge tag. */
			__( '%s must end in the same element or attribute as it starts in.', 'broadsheet' ),
			tag
		),
	'misplaced-tag': ( tag ) =>
		sprintf(
			/* translators: %s: a merge tag. */
			__( '%s stands inside an HTML tag. Put it in text, or in an attribute’s quotes.', 'broadsheet' ),
			tag
		),
	'unclear-address': ( tag ) =>
		sprintf(
			/* translators: %s: a merge tag. */
			__(
				'%s would be the whole address for some readers and a part of it for others. Move it inside the condition.',
				'broadsheet'
			),
			tag
		),
	'invalid-when': ( tag ) =>
		sprintf(
			/* translators: %s: a merge tag. */
			__( '%s needs fixed values that no other “when” has.', 'broadsheet' ),
			tag
		),
	'logic-too-deep': () =>
		__( 'Conditions and loops are nested or chained more than 100 deep, which is the limit.', 'broadsheet' ),
	'invalid-condition': () =>
		__( 'The display condition is incomplete, or has more than 30 rules. Edit it or remove it.', 'broadsheet' ),
	'invalid-repeat': () =>
		__( 'Choose a list to repeat over, and an item name of letters, digits and underscores.', 'broadsheet' ),
	'stray-otherwise': () =>
		__(
			'The block is set to show “otherwise”, but the block before it has no condition and is not a repeat.',
			'broadsheet'
		),
	'external-condition': ( name ) =>
		sprintf(
			/* translators: %s: the name of a display condition. */
			__(
				'The condition “%s” is in a provider’s own syntax. The email can be exported, but not sent from here.',
				'broadsheet'
			),
			name
		),
	'not-exportable': ( reason ) =>
		sprintf(
			/* translators: %s: a provider's name and the reason. */
			__( 'Cannot be exported for %s', 'broadsheet' ),
			reason
		),
	'provider-tag-in-text': ( provider ) =>
		sprintf(
			/* translators: %s: the name of an email provider. */
			__( 'Some text looks like a tag of %s, which will treat it as one.', 'broadsheet' ),
			provider
		),
	'provider-does-not-escape': ( provider ) =>
		sprintf(
			/* translators: %s: the name of an email provider. */
			__( '%s does not escape values for HTML. Escape them in the data that you give it.', 'broadsheet' ),
			provider
		),
	'provider-differs-on-empty': ( provider ) =>
		sprintf(
			/* translators: %s: the name of an email provider. */
			__(
				'%s cannot tell a missing field from an empty one, as this Liquid does. It will test whether the field has a value.',
				'broadsheet'
			),
			provider
		),
	'provider-does-not-encode': ( provider ) =>
		sprintf(
			/* translators: %s: the name of an email provider. */
			__(
				'%s puts a value into an address without encoding it. A space or “&” in the value will break the link.',
				'broadsheet'
			),
			provider
		),
	'unclosed-block': () => __( 'The block is never closed, so it may hold what follows it.', 'broadsheet' ),
	'unopened-block': () => __( 'The block is closed without having been opened.', 'broadsheet' ),
	'invalid-attributes': () => __( 'The block’s settings are not valid JSON and were ignored.', 'broadsheet' ),
	'unknown-block': () =>
		__( 'The block has no email renderer. Only its saved content, if any, is in the email.', 'broadsheet' ),
	'missing-pattern': ( id ) =>
		sprintf(
			/* translators: %s: a pattern's ID. */
			__( 'Synced pattern or module %s was not found and is left out.', 'broadsheet' ),
			id
		),
	'pattern-cycle': ( id ) =>
		sprintf(
			/* translators: %s: a pattern's ID. */
			__( 'Synced pattern %s contains itself. The repeat is left out.', 'broadsheet' ),
			id
		),
	'needs-site': () => __( 'The block shows data from a site, and none was given. It is left out.', 'broadsheet' ),
	'nothing-to-show': () => __( 'The block has nothing to show and is left out.', 'broadsheet' ),
	'inner-blocks-unplaced': () =>
		__( 'The block’s own code decides what becomes of its inner blocks. Check them in the preview.', 'broadsheet' ),
	'required-field': ( label ) =>
		sprintf(
			/* translators: %s: the label of a field. */
			__( '“%s” is required, and is empty.', 'broadsheet' ),
			label
		),
	'missing-address': () =>
		__( 'The sender’s postal address is empty. Many countries require one in bulk email.', 'broadsheet' ),
	'no-thumbnail': ( url ) =>
		sprintf(
			/* translators: %s: a web address. */
			__( 'No thumbnail was found for %s, so it is a text link.', 'broadsheet' ),
			url
		),
	'no-icon-host': () =>
		__( 'Icons are served by a site, and no site address was given. The links are text.', 'broadsheet' ),
	'relative-url': ( url ) =>
		sprintf(
			/* translators: %s: a web address. */
			__( 'The address %s is relative, and no site address was given to complete it.', 'broadsheet' ),
			url
		),
	'unsafe-url': ( url ) =>
		sprintf(
			/* translators: %s: a web address. */
			__( 'The address %s is not allowed in an email and was removed.', 'broadsheet' ),
			url
		),
	'image-format': ( url ) =>
		sprintf(
			/* translators: %s: an image's address. */
			__( 'Some email apps cannot show the image %s. Use an uploaded PNG, JPEG or GIF.', 'broadsheet' ),
			url
		),
	'invalid-color': ( value ) =>
		sprintf(
			/* translators: %s: a colour value or name. */
			__( 'The colour “%s” is not known and was ignored.', 'broadsheet' ),
			value
		),
	'ignored-option': ( option ) =>
		sprintf(
			/* translators: %s: the name of a block attribute. */
			__( 'The option “%s” has no effect in an email.', 'broadsheet' ),
			option
		),
	'removed-element': ( tag ) =>
		sprintf(
			/* translators: %s: the name of an HTML element. */
			__( 'A “%s” element cannot work in an email and was removed.', 'broadsheet' ),
			tag
		),
	'wrapper-dropped': () =>
		__(
			'HTML around the blocks inside it is left out, with its styles. Use a Group block for those.',
			'broadsheet'
		),
	'css-too-complex': () =>
		__(
			'The block’s style element is too large or its selectors too long to inline, and was left out.',
			'broadsheet'
		),
	'theme-css-too-complex': () =>
		__( 'The theme’s style.css is too large or its selectors too long to inline, and was left out.', 'broadsheet' ),
	'layout-failed': ( reason ) =>
		sprintf(
			/* translators: %s: an error message. */
			__( 'The theme’s layout.liquid failed: %s', 'broadsheet' ),
			reason
		),
	'css-too-large': () =>
		__( 'Gmail discards this much CSS. Rules that could not be inlined were left out.', 'broadsheet' ),
	empty: () => __( 'The email has no content.', 'broadsheet' ),
} satisfies Record< string, ( detail: string ) => string >;
